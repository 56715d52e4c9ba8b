import * as v from 'valibot';
import { causeOf } from '../../../core/errors/error.js';
import { loadConfig } from '../../../io/config/load.js';
import { type Assembled, assemble } from './assemble.js';
import type { Finding } from './finding.js';
import { filesIn, findSources, readSource, type Source } from './sources.js';

export interface Migration {
  readonly tool: string;
  /** The other tool's file. */
  readonly from: string;
  /** The file to write, in the root. */
  readonly file: string;
  /** Undefined where there is nothing to write, as when the other tool's file is broken. */
  readonly text: string | undefined;
  /** A sentence for each setting that was not carried over, or that works in another way here. */
  readonly notCarried: readonly string[];
}

/**
 * The equivalent of another release tool's configuration in `root`. Undefined where there is none, or where tagwright
 * has a configuration already. Nothing is written.
 */
export async function findMigration(root: string): Promise<Migration | undefined> {
  const imported = await importSettings(root);
  if (!imported || (await loadConfig(root)).source) return undefined;
  const { settings, ...rest } = imported;
  const text = Object.keys(settings).length > 0 ? `${JSON.stringify(settings, null, 2)}\n` : undefined;
  return { ...rest, file: '.tagwrightrc.json', text };
}

/** What another release tool was told, in our words. */
export interface Imported extends Assembled {
  readonly tool: string;
  /** The other tool's file. */
  readonly from: string;
}

/** The equivalent of another release tool's configuration in `root`, if there is one. None of it is run. */
export async function importSettings(root: string): Promise<Imported | undefined> {
  const [source, ...others] = await findSources(root);
  if (!source) return undefined;
  const { settings, notCarried } = await translate(root, source);
  const unread = others.map(({ file, tool }) => `${file} (${tool.name}): not read, as ${source.file} comes first.`);
  return { tool: source.tool.name, from: source.file, settings, notCarried: [...notCarried, ...unread] };
}

/** Half a translation would look like a whole one, so a broken file gives no settings at all. */
async function translate(root: string, source: Source): Promise<Assembled> {
  try {
    const findings: Finding[] = [];
    const data = (await readSource(root, source)) ?? {};
    for await (const finding of source.tool.translate(data, filesIn(root))) findings.push(finding);
    return assemble(findings);
  } catch (error) {
    return { settings: {}, notCarried: [`Nothing was carried over: ${faultIn(source, error)}`] };
  }
}

function faultIn({ file, tool }: Source, error: unknown): string {
  if (!v.isValiError(error)) return causeOf(error).includes(file) ? causeOf(error) : `${file}: ${causeOf(error)}`;
  const [issue] = error.issues;
  const place = v.getDotPath(issue);
  return `${file} has ${issue.received}${place ? ` at "${place}"` : ''}, where ${tool.name} takes ${issue.expected}.`;
}
