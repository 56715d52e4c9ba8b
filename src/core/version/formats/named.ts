import { unknownFormat } from '../../errors/describe.js';
import type { Commit } from '../history.js';
import { formatDate } from './date.js';
import { toComposer, toDebian, toDocker, toMaven, toNuGet } from './ecosystems.js';
import { branchLabel } from './label.js';
import { toPep440 } from './pep440.js';
import { findVariable, renderTemplate, type TemplateScope, type Variables } from './template.js';

/** One commit, and the version that it is built as. */
export interface Build {
  /** A semantic version without build metadata. */
  readonly version: string;
  readonly branch: string | undefined;
  readonly commit: Pick<Commit, 'hash' | 'time'>;
}

/** The build in each format that has a name. They are variables too, so that templates and CI jobs have them. */
export function namedFormats({ version, branch, commit: { hash, time } }: Build): Record<string, string> {
  const date = new Date(time * 1000);
  return {
    SemVer: version,
    Pep440: toPep440(version),
    NuGet: toNuGet(version),
    Maven: toMaven(version),
    Composer: toComposer(version),
    Docker: toDocker(version),
    Debian: toDebian(version),
    Source: `${branchLabel(branch)}-${formatDate(date, 'yyyyMMddHHmm')}-${hash.slice(0, 8)}`,
    Calendar: `${formatDate(date, 'yyyy.MM.dd.HH.mm')}.${hash.slice(0, 8)}`,
  };
}

/** What `--format` prints: a format by its name, or a template. Only a template needs the variables. */
export function formatBuild(
  format: string,
  build: Build,
  variables: () => Variables,
  env: TemplateScope['env'],
): string {
  const commitDate = new Date(build.commit.time * 1000);
  if (format.includes('{'))
    return renderTemplate(format, { variables: variables(), env, origin: '--format', commitDate });
  const formats = namedFormats(build);
  const text = formats[findVariable(formats, format) ?? ''];
  if (text !== undefined) return text;
  throw unknownFormat(
    format,
    Object.keys(formats).map((name) => name.toLowerCase()),
  );
}
