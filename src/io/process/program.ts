import { existsSync } from 'node:fs';
import { win32 } from 'node:path';

const found = new Map<string, string | undefined>();

/**
 * What to give `spawn` for the program on the PATH. Given a bare name, Windows would first try the folder that the
 * program is to run in, where a clone may have put one. Other systems search the PATH alone, and get the name.
 */
export function findProgram(name: string): string | undefined {
  if (process.platform !== 'win32') return name;
  const path = process.env.PATH ?? '';
  const key = `${name};${path}`;
  if (!found.has(key)) found.set(key, windowsCandidates(name, path).find(existsSync));
  return found.get(key);
}

/** The files that `name` may mean, in order. An entry such as `.` is left out, as it would lead into the repository. */
export function windowsCandidates(name: string, path: string): string[] {
  // An entry may be in quotes, and then hold a semicolon.
  const folders = (path.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((entry) => entry.replaceAll('"', ''));
  return folders
    .filter((folder) => win32.isAbsolute(folder))
    .flatMap((folder) => ['.com', '.exe'].map((extension) => win32.join(folder, name + extension)));
}

/**
 * For `windowsHide`. A hidden program gets a console of its own, where Ctrl-C does not reach it and nobody sees it ask
 * for a passphrase. So it is hidden only where there may be no console to share, and a window would flash.
 */
export function lacksConsole(): boolean {
  return process.platform === 'win32' && !process.stderr.isTTY;
}
