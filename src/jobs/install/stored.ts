import { existsSync, readFileSync } from 'node:fs';
import { unreadableRecord } from '../../core/errors/install.js';

const FORMAT = 1;

/** The text of a file that `init` keeps for later runs, and later releases. */
export function storedText(data: object): string {
  return `${JSON.stringify({ format: FORMAT, ...data }, null, 2)}\n`;
}

export function readStored<Data>(path: string, isWhole: (data: Partial<Data>) => boolean): Data | undefined {
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, 'utf8');
  try {
    const { format, ...data } = JSON.parse(text);
    if (format === FORMAT && isWhole(data)) return data;
  } catch {
    // Reported below, like any other damage.
  }
  throw unreadableRecord(path);
}
