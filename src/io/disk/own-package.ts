import { fileURLToPath } from 'node:url';

/** The path of a file that ships in this package, such as `hooks/commit-msg`. This code runs from dist/ or from src/. */
export function ownFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url.replace(/(?:dist|src\/io\/disk)\/[^/]*$/, '')));
}
