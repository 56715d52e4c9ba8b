import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export function pathOf(file: string) {
  return fileURLToPath(new URL(`../../${file}`, import.meta.url));
}

export function readPage(file: string) {
  return readFileSync(pathOf(file), 'utf8');
}

/** The files under a folder, as paths from the root. */
export function filesIn(folder: string, pattern: RegExp) {
  return readdirSync(pathOf(folder), { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => pattern.test(path));
}

export const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /\.md$/)];

/** The text of a page's code blocks in one language. */
export function blocks(page: string, language: string) {
  return Array.from(
    readPage(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')),
    ([, text = '']) => text,
  );
}
