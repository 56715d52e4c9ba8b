import { isObject } from '../../core/text/is-object.js';
import type { LoadedConfig } from './load.js';

export interface Setting {
  /** The dotted path, such as `bump.default`. */
  readonly key: string;
  readonly value: unknown;
  /** The file that sets it, or `default`. */
  readonly origin: string;
}

/** Every setting in force, with where it came from. */
export function listSettings({ config, source }: LoadedConfig): Setting[] {
  const visit = (value: unknown, written: unknown, path: readonly string[]): Setting[] => {
    const entries = isObject(value) ? Object.entries(value) : [];
    if (entries.length === 0) {
      return [{ key: path.join('.'), value, origin: source && written !== undefined ? source.file : 'default' }];
    }
    return entries.flatMap(([key, inner]) =>
      visit(inner, isObject(written) ? written[key] : undefined, [...path, key]),
    );
  };
  return visit(config, source?.settings, []);
}
