import * as v from 'valibot';
import { causeOf } from '../../../core/errors/error.js';
import { type Assembled, assemble } from './assemble.js';
import { type Files, lost } from './finding.js';
import { filesIn } from './read.js';
import { findSources, readSource, type Source } from './sources.js';
import { unreadTools } from './unread-tools.js';

/** What another release tool was told, in our words. */
export interface Imported extends Assembled {
  readonly tool: string;
  /** The other tool's file. */
  readonly from: string;
}

/** The equivalent of another release tool's configuration in `root`, if there is one. None of it is run. The files in `disused` are only named. */
export async function importSettings(root: string, disused: readonly string[] = []): Promise<Imported | undefined> {
  const files = filesIn(root);
  const found = await findSources(root, files);
  const [source, ...others] = found.filter(({ file }) => !disused.includes(file));
  const unread = [
    ...unreadTools(files).map((item) => ({ ...item, why: 'tagwright does not know its settings' })),
    ...found
      .filter(({ file }) => disused.includes(file))
      .map(({ tool, file }) => ({ tool: tool.name, file, why: 'your last releases were made without it' })),
  ];
  const seen = unread.map(({ tool, file, why }) => `${file} (${tool}): not read, as ${why}.`);
  if (!source) return unread[0] && { tool: unread[0].tool, from: unread[0].file, settings: {}, notCarried: seen };
  const { settings, notCarried } = await translate(root, source, files);
  const later = others.map(({ file, tool }) => `${file} (${tool.name}): not read, as ${source.file} comes first.`);
  return { tool: source.tool.name, from: source.file, settings, notCarried: [...notCarried, ...later, ...seen] };
}

/** Half a translation would look like a whole one, so a broken file gives no settings at all. */
async function translate(root: string, source: Source, files: Files): Promise<Assembled> {
  try {
    const { data, computed } = await readSource(root, source);
    const findings = computed.map((place) =>
      lost(place, `${source.file} computes it, and tagwright does not run that.`),
    );
    for await (const finding of source.tool.translate(data ?? {}, files, source)) findings.push(finding);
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
