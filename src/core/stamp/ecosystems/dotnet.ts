import { fieldsAt, has, valuesAt } from '../field.js';
import type { Ecosystem, FileKind, Slot, VersionFile } from '../kind.js';
import { foldersUp, resolveIn } from '../paths.js';
import { assembly, core } from '../spelling.js';
import { findAttributes } from './assembly-attributes.js';

const ASSEMBLY_INFO = ['Properties/AssemblyInfo.cs', 'My Project/AssemblyInfo.vb'];

const project: FileKind = {
  name: /\.(cs|fs|vb)proj$|^Directory\.Build\.props$/i,
  syntax: 'xml',
  slots: projectSlots,
  leads(file) {
    if (projectSlots(file).some(({ optional }) => !optional)) return ASSEMBLY_INFO;
    const props = foldersUp(file.folder).map((folder) => resolveIn(folder, 'Directory.Build.props'));
    return [...ASSEMBLY_INFO, props.filter((path) => path !== file.path).map((path) => `/${path}`)];
  },
};

const assemblyInfo: FileKind = {
  name: /AssemblyInfo\.(cs|fs|vb)$/i,
  slots({ path, text }) {
    const attributes = findAttributes(path, text).filter(({ value }) => /^\d[^*]*$/.test(value?.text ?? ''));
    const hasFullVersion = attributes.some(({ name }) => name !== 'AssemblyVersion');
    return attributes.flatMap(({ name, value }): Slot[] => {
      if (!value) return [];
      if (name === 'AssemblyInformationalVersion') return [{ value }];
      // AssemblyVersion is often held still, since a change of it breaks binding.
      return [{ value, spell: numbersLike(value.text), optional: name === 'AssemblyVersion' && hasFullVersion }];
    });
  },
};

export const dotnet: Ecosystem = [project, assemblyInfo];

function projectSlots({ root }: VersionFile): Slot[] {
  const groups = fieldsAt(root, 'Project', 'PropertyGroup');
  const literal = (...names: string[]): Slot[] =>
    groups
      .flatMap((group) => valuesAt(group, names))
      .filter(({ text }) => /^\d[^$*]*$/.test(text))
      .map((value) => ({ value }));
  const numbers = literal('AssemblyVersion', 'FileVersion').map(({ value }) => ({
    value,
    spell: numbersLike(value.text),
  }));
  const others = [...literal('PackageVersion', 'InformationalVersion'), ...numbers];

  // A suffix under a condition belongs to some builds only. Without one of its own, the prefix takes the whole version.
  const [suffix] = groups
    .filter((group) => !has(group, '@Condition'))
    .flatMap((group) => fieldsAt(group, 'VersionSuffix'))
    .flatMap((field) =>
      field.value && !has(field, '@Condition') && !field.value.text.includes('$') ? field.value : [],
    );
  const prefixes = literal('VersionPrefix').flatMap(({ value }): Slot[] => {
    if (!suffix) return [{ value }];
    const holds = suffix.text ? `${value.text}-${suffix.text}` : value.text;
    return [
      { value, holds, spell: core },
      { value: suffix, holds, spell: (version) => /^[^-+]*-(.*)/.exec(version)?.[1] ?? '' },
    ];
  });
  return [...literal('Version'), ...prefixes, ...others.map((slot) => ({ ...slot, optional: true }))];
}

/** These hold numbers only: four where there were four. */
function numbersLike(held: string): (version: string) => string {
  return held.split('.').length > 3 ? assembly : core;
}
