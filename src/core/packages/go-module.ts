import { goModulePath } from '../errors/version.js';
import { modulePath } from '../stamp/ecosystems/go.js';
import { resolveIn } from '../stamp/paths.js';
import type { Files } from '../text/files.js';
import type { Decision } from '../version/decision.js';

const MAJOR_SUFFIX = /(?:\/v|(?<=^gopkg\.in\/.*)\.v)(\d+)$/;

/**
 * From v2 on, Go takes a tag only where the module's path ends in its major. A release that breaks this is refused,
 * unless the last one broke it too: a program that nobody imports may do so, and gets a warning at each new major.
 */
export function checkGoModule(files: Files, { package: { folder, name }, base, next }: Decision): string[] {
  const file = resolveIn(folder, 'go.mod');
  const isGoTag = next?.tag && [`v${next.version}`, `${folder}/v${next.version}`].includes(next.tag);
  const path = isGoTag ? modulePath(files.read(file)?.toString() ?? '') : undefined;
  if (!next?.tag || path === undefined) return [];
  const declared = Math.max(Number(MAJOR_SUFFIX.exec(path)?.[1] ?? 1), 1);
  const major = Math.max(Number.parseInt(next.version, 10), 1);
  if (major === declared) return [];
  const wanted = path.replace(MAJOR_SUFFIX, '') + (path.startsWith('gopkg.in/') ? `.v${major}` : `/v${major}`);
  const refusal = goModulePath({
    file,
    path,
    tag: next.tag,
    fix: major > declared ? { wanted } : { major: declared, name },
  });
  if (!base || base.version.major <= declared) throw refusal;
  return base.version.major === major ? [] : [refusal.message];
}
