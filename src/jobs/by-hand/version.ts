import { TagwrightError } from '../../core/errors/error.js';
import { leadOf, listOffers, type Picked, readTyped, tryOffer } from '../../core/release/offers.js';
import { chosenDecisions, type DueDecision, isDue } from '../../core/release/plan.js';
import { counted } from '../../core/text/printable.js';
import { checkChoices } from '../../core/version/choices.js';
import type { Decision } from '../../core/version/decision.js';
import { decideNext, type VersionFacts } from '../../core/version/next.js';
import { whyNoRelease } from '../../core/version/why-none.js';
import { type Asker, Interrupted, type MenuItem } from '../../io/prompt/asker.js';
import type { Refusal } from '../../io/prompt/text-field.js';
import { commitsScreen, offerTitles, packagesScreen, packageTitle, warningScreen } from './screens.js';

export interface VersionQuestions {
  readonly asker: Asker;
  readonly facts: VersionFacts;
  readonly given: Picked;
  /** The releases whose commit is made already, and lacks only the tags. */
  readonly waiting?: readonly DueDecision[];
  /** On a branch that does not release. */
  readonly onlyPreReleases: boolean;
}

/** Asks which packages to release, and as which version. Undefined is for no release. */
export async function askVersion(questions: VersionQuestions): Promise<Picked | undefined> {
  const { asker, facts, given } = questions;
  // Where a release is refused, as when its version is taken, a build still tells the commits.
  const isRefused = tryOffer(facts, { pre: given.pre }) instanceof TagwrightError;
  const all = isRefused ? surveyed(facts) : decideNext(facts, { pre: given.pre });
  const isChosen =
    given.package !== undefined ||
    questions.waiting !== undefined ||
    facts.config.versioning !== 'independent' ||
    all.length < 2;
  for (;;) {
    const name = isChosen ? given.package : await askPackage(asker, all, given);
    const decisions = chosenDecisions(all, facts.config, name);
    const isIdle = !isRefused && !decisions.some(isDue);
    const listed = decisions.length > 1 && (isChosen || name !== undefined) ? [packagesScreen(decisions)] : [];
    asker.show([isIdle ? warningScreen(whyNoRelease(decisions)) : commitsScreen(decisions), ...listed, ''].join('\n'));
    const picked = await orBack(askOffer({ ...questions, given: { ...given, package: name } }, isIdle, !isChosen));
    if (picked !== 'back') return picked;
  }
}

/** Gives "back" where the question was left with Shift-Tab. */
export function orBack<Answer>(question: Promise<Answer>): Promise<Answer | 'back'> {
  return question.catch((error: unknown) => {
    if (error instanceof Interrupted && error.exit === 'back') return 'back' as const;
    throw error;
  });
}

function surveyed(facts: VersionFacts): Decision[] {
  return decideNext({ ...facts, branch: undefined }, { purpose: 'build' });
}

function askPackage(asker: Asker, all: readonly Decision[], { as }: Picked): Promise<string | undefined> {
  const due = all.filter(isDue);
  const together =
    due.length > 1 && !as ? [{ title: `All ${counted(due.length, 'package')} due`, value: undefined }] : [];
  const each = [...due, ...all.filter((decision) => !isDue(decision))].map((decision) => ({
    title: packageTitle(decision),
    value: decision.package.name,
  }));
  return asker.menu<string | undefined>({ label: 'Package', items: [...together, ...each] });
}

async function askOffer(questions: VersionQuestions, isIdle: boolean, canGoBack: boolean): Promise<Picked | undefined> {
  const { asker, facts, given, waiting, onlyPreReleases } = questions;
  const offers = listOffers(facts, given, waiting).filter(({ picked }) => picked.pre || !onlyPreReleases);
  const titles = offerTitles(offers);
  const hasOneVersion = given.package || facts.packages.length < 2 || facts.config.versioning !== 'independent';
  const items: MenuItem<Picked | 'none' | 'typed'>[] = [
    // Enter alone must not release what nothing calls for.
    ...(isIdle && !given.as ? [{ title: 'No release', value: 'none' as const }] : []),
    ...offers.map(({ picked }, index) => ({ title: titles[index] ?? '', value: picked })),
    ...(hasOneVersion ? [{ title: 'Another version…', value: 'typed' as const }] : []),
  ];
  for (;;) {
    const answer = await asker.menu({ label: 'Version', items, canGoBack });
    if (answer !== 'typed') return answer === 'none' ? undefined : answer;
    const check = async (typed: string): Promise<Refusal | undefined> => refusalOf(questions, typed);
    const typed = await orBack(asker.line({ label: 'Version', check, canGoBack: true }));
    if (typed !== 'back') return { ...given, ...readTyped(typed) };
  }
}

function refusalOf({ facts, given, onlyPreReleases }: VersionQuestions, typed: string): Refusal | undefined {
  const read = readTyped(typed);
  if (!read || !isSpelt(read)) return { reason: 'Type a version such as 2.0.0, or 2.0.0-rc for a pre-release.' };
  if (onlyPreReleases && !read.pre) return { reason: 'This is not a release branch.', repair: `${read.as}-rc` };
  const due = tryOffer(facts, { ...given, ...read });
  if (due instanceof TagwrightError) return { reason: due.message };
  const version = leadOf(due, given.package)?.next.version ?? '';
  const bare = typed.replace(/^v/, '');
  if (version === bare || (read.pre && !/\.\d+$/.test(bare) && version.startsWith(bare))) return undefined;
  return { reason: `That would come out as ${version}.`, repair: version };
}

function isSpelt(picked: Picked): boolean {
  try {
    checkChoices(picked);
    return true;
  } catch {
    return false;
  }
}
