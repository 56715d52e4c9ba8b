import { invalidConfig } from '../../../core/errors/config.js';
import { causeOf } from '../../../core/errors/error.js';
import { isObject } from '../../../core/text/is-object.js';
import type { SourcedLayer } from './extends.js';
import { evaluate, type Fields, fieldsAt } from './layer.js';
import { readModule, resolveModule } from './module.js';

// These presets describe Conventional Commits, and so does tagwright's own grammar, which then takes their place.
export const USUAL_PRESETS = ['conventional-changelog-conventionalcommits', 'conventional-changelog-angular'];
const USUAL_HEADERS = [String.raw`^(\w*)(?:\((.*)\))?!?: (.*)$`, String.raw`^(\w*)(?:\((.*)\))?: (.*)$`];
const OWN_GRAMMAR = { headerPattern: undefined, breakingHeaderPattern: undefined };

/** The options that a layer gives commitlint's parser. A `headerPattern` is left only where it is the team's own. */
export async function loadParserOptions({ file, layer: { parserPreset } }: SourcedLayer): Promise<Fields> {
  if (parserPreset === undefined) return {};
  if (typeof parserPreset === 'string' && USUAL_PRESETS.includes(parserPreset)) return OWN_GRAMMAR;
  let options =
    typeof parserPreset === 'string'
      ? await readModule(await resolveModule(parserPreset, file), parserPreset)
      : fieldsAt(await evaluate(parserPreset, file.name)).parserOpts;
  options = await evaluate(typeof options === 'function' ? () => callPreset(options as Preset) : options, file.name);
  const { parser, parserOpts, ...outer } = fieldsAt(options);
  const merged = { ...fieldsAt(await (parser ?? parserOpts)), ...outer };
  if (merged.headerPattern === undefined) return merged;

  const headerPattern = toPattern(merged.headerPattern, file.name);
  const isUsual = USUAL_HEADERS.includes(headerPattern.source);
  return { ...merged, ...(isUsual ? OWN_GRAMMAR : { headerPattern }) };
}

type Preset = (done: (error: unknown, preset: unknown) => void) => unknown;

/** Older presets answer through a callback. */
function callPreset(preset: Preset): Promise<unknown> {
  return new Promise((resolve) => {
    const returned = preset((_error, answer) => resolve(answer));
    if (isObject(returned)) resolve(returned);
  });
}

function toPattern(written: unknown, file: string): RegExp {
  try {
    return new RegExp(written as string | RegExp);
  } catch (error) {
    throw invalidConfig(file, `"headerPattern" cannot be used: ${causeOf(error)}`, 'Correct the regular expression.');
  }
}
