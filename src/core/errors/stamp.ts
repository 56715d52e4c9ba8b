import { defineError } from './error.js';

export const missingVersionFile = defineError('version-file-missing', 2, (path: string) => ({
  message: `"files" names ${path}, but the repository has no such file.`,
  hint: 'Correct the path. It starts in the package\'s folder, or with a leading "/" at the root.',
}));

export const noVersionInFile = defineError('version-not-in-file', 2, (path: string, lacks: string) => ({
  message: `"files" names ${path}, but it has ${lacks}.`,
  hint: 'Put the current version in the file, or say where it is with "key" or "pattern".',
}));

export const unreadableVersionFile = defineError('version-file-unreadable', 1, (path: string, cause: string) => ({
  message: `${path} cannot be read: ${cause}`,
  hint: 'Fix the file, or name the files that hold the version in "files".',
}));

export const sharedVersionFile = defineError('version-file-shared', 2, (path: string, versions: readonly string[]) => ({
  message: `${path} would have to hold both ${versions.join(' and ')} in one place.`,
  hint: 'Give each package its own "files", or set "versioning" to "fixed".',
}));

export const missingAssemblyInfo = defineError('assembly-info-missing', 2, (path: string) => ({
  message: `There is no file ${path}.`,
  hint: 'Correct the path, or add /ensureassemblyinfo to create the file.',
}));

export const notAssemblyInfo = defineError('assembly-info-language', 2, (path: string) => ({
  message: `${path} is not C#, F# or Visual Basic.`,
  hint: 'Name a file that ends in .cs, .fs or .vb.',
}));
