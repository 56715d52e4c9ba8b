import semver from 'semver';

export interface Shape {
  readonly commits: number;
  /** Evenly spaced, with half a stretch of unreleased commits after the last. */
  readonly tags: number;
  /** Every Nth commit merges a branch of two. */
  readonly mergeEvery?: number;
  /** Every Nth commit has a message that the rules refuse. */
  readonly invalidEvery?: number;
  /** Folders that commits take turns in. Each has one tag, on a different commit near the start. */
  readonly packages?: number;
}

export interface History {
  /** The input of `git fast-import`. */
  readonly stream: string;
  /** The last release's version. */
  readonly version: string;
}

const TYPES = ['fix', 'chore', 'docs', 'feat', 'test', 'fix', 'refactor', 'chore', 'ci', 'fix', 'build'];
const SCOPES = ['', '(api)', '(cli)', '', '(store)', '(ui)', ''];
const BODY = 'The earlier code handled only the common case, and gave no sign of it.\nThis covers the rest too.';
const START = Date.UTC(2015, 0, 1) / 1000;
const COMMITS_PER_PACKAGE_TAG = 4;

/** The same history for the same shape. A subject that belongs in a changelog has "change N" in it. */
export function generateHistory({ commits, tags, mergeEvery, invalidEvery, packages }: Shape): History {
  const stretch = tags > 0 ? Math.floor(commits / tags) : 0;
  const parts: string[] = [];
  let version = '1.0.0';
  let hasFeature = false;
  for (let number = 1; number <= commits; number++) {
    const signature = signatureOf(number);
    const tag = (name: string): string => `tag ${name}\nfrom :${number}\ntagger ${signature}\n${data(name)}`;
    const isMerge = mergeEvery !== undefined && number % mergeEvery === 0;
    const type = TYPES[number % TYPES.length] ?? '';
    const message = isMerge ? `Merge branch 'feature/${number}'` : messageOf(number, type, invalidEvery);
    // A merge takes the two commits before it as its branch, and so has the same files as the second.
    const parents = isMerge ? `from :${number - 3}\nmerge :${number - 1}\n` : number > 1 ? `from :${number - 1}\n` : '';
    const edits = (isMerge ? [number - 2, number - 1] : [number]).map((edited) => editOf(edited, packages));
    parts.push(`commit refs/heads/main\nmark :${number}\ncommitter ${signature}\n${data(message)}${parents}`, ...edits);

    hasFeature ||= !isMerge && type === 'feat';
    if (stretch > 0 && (number + tagOffset(stretch, mergeEvery)) % stretch === 0) {
      version = semver.inc(version, hasFeature ? 'minor' : 'patch') ?? version;
      hasFeature = false;
      parts.push(tag(`v${version}`));
    }
    const turn = number / COMMITS_PER_PACKAGE_TAG;
    if (packages && Number.isInteger(turn) && turn <= packages) parts.push(tag(`${packageName(turn - 1)}@1.0.0`));
  }
  return { stream: parts.join(''), version };
}

export function packageName(index: number): string {
  return `part-${index}`;
}

/** About half a stretch, and such that a tag lands on a merge and never on the branch that it merges. */
function tagOffset(stretch: number, mergeEvery = 1): number {
  return Math.floor(stretch / 2 / mergeEvery) * mergeEvery;
}

function messageOf(number: number, type: string, invalidEvery?: number): string {
  if (invalidEvery && number % invalidEvery === 0) return `tidy up after task ${number}`;
  const subject = `${type === 'feat' || type === 'fix' ? 'make change' : 'finish task'} ${number} in the usual place`;
  const header = `${type}${SCOPES[number % SCOPES.length]}: ${subject}`;
  return [header, number % 3 === 0 && BODY, number % 8 === 0 && `Closes #${number}`].filter(Boolean).join('\n\n');
}

function editOf(number: number, packages?: number): string {
  const folder = packages ? `packages/${packageName(number % packages)}` : `src/area-${number % 12}`;
  return `M 100644 inline ${folder}/file-${number % 13}.js\n${data(`export const edit = ${number};`)}`;
}

export function signatureOf(number: number): string {
  return `Test Author <author@example.com> ${START + number * 1800} +0000`;
}

export function data(text: string): string {
  return `data ${Buffer.byteLength(text) + 1}\n${text}\n`;
}
