import { isAbsolute } from 'node:path';
import type { SourcedLayer } from './extends.js';
import { type Fields, fieldsAt } from './layer.js';
import { readModule, resolveModule } from './module.js';

const PREFIX = 'commitlint-plugin';

/** The rules that a layer's plugins bring, by name. */
export async function loadPluginRules({ file, layer }: SourcedLayer): Promise<Fields> {
  const rules = {};
  for (const plugin of layer.plugins ?? []) {
    const name = typeof plugin === 'string' && packageName(plugin);
    Object.assign(rules, fieldsAt(name ? await readModule(await resolveModule(name, file), name) : plugin, 'rules'));
  }
  return rules;
}

/** `x` is short for `commitlint-plugin-x`, `@team` for `@team/commitlint-plugin`, and `@team/x` for both. */
function packageName(written: string): string {
  if (written.startsWith('.') || isAbsolute(written)) return written;
  const [, scope = '', name = ''] = /^(?:(@[^/]+)\/?)?(.*)$/s.exec(written) ?? [];
  const whole = name.startsWith(PREFIX) ? name : [PREFIX, name].filter(Boolean).join('-');
  return scope ? `${scope}/${whole}` : whole;
}
