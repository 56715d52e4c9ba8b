import { commonest } from '../../core/changelog/vote.js';
import { type Message, parseMessage } from '../../core/message/parse.js';
import type { UserConfig } from '../../core/settings/config.js';
import { ownCommand } from '../../core/text/hints.js';
import { releaseMessage } from '../../core/version/release-message.js';
import { configFileIn, DATA_FILES, SCRIPT_FILES } from '../../io/config/commitlint/find.js';
import { recentMessages } from '../../io/git/log.js';
import type { Project } from '../../project/open.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { checkMessage } from '../lint/check.js';
import { compileRules, type Rules } from '../lint/rules.js';
import { inferTypes } from './infer/types.js';
import { withSettings } from './trial.js';

export interface Styled {
  readonly settings: UserConfig;
  /** What was done about the team's messages, if anything. */
  readonly lesson?: string;
  readonly note?: string;
}

const RECENT = 60;
const TOO_FEW = 5;
const SAMPLE = { version: '1.2.3', tag: 'v1.2.3', name: 'core', previous: { version: { version: '1.2.2' } } };

/** Fits `style` and the types to the team's recent messages, or says that its commits will now be refused. */
export async function withStyle(project: Project, given: UserConfig): Promise<Styled> {
  const messages = recentMessages(project.repository, RECENT)
    .map(parseMessage)
    .filter(({ generated }) => !generated);
  if (messages.length < TOO_FEW) return { settings: given };
  const isMost = (count: number): boolean => count * 2 > messages.length;
  const ofRecent = (count: number): string => `${count} of your last ${messages.length} commit messages`;

  const commitlint = await ownRulesFile(project);
  if (commitlint) {
    const free = messages.filter(({ conventional, markers }) => !conventional && markers.length === 0).length;
    const note = `${ofRecent(free)} have no type, and the hook now holds commits to ${commitlint}. To see which would be refused, run: ${ownCommand('audit')}`;
    return { settings: given, note: isMost(free) && given.style !== 'any' ? note : undefined };
  }

  const refusals = async (settings: UserConfig): Promise<string[]> => {
    const rules = await rulesOf(project, settings);
    const brokenBy = async ({ text }: Message): Promise<string[]> => {
      const problem = (await checkMessage(text, rules)).problems.find(({ level }) => level === 'error');
      return problem ? [problem.name] : [];
    };
    return (await Promise.all(messages.map(brokenBy))).flat();
  };

  const known = (await rulesOf(project, given)).types.map(({ name }) => name);
  const types = inferTypes(messages, known);
  const bumps = Object.fromEntries(types.map((type) => [type, given.bump?.default ?? 'none']));
  const typed =
    types.length > 0 ? { ...given, bump: { ...given.bump, types: { ...given.bump?.types, ...bumps } } } : given;
  const lessons = types.length > 0 ? [`your own types: ${types.join(', ')}`] : [];
  let [settings, refused] = [typed, await refusals(typed)];
  if (isMost(refused.length) && given.style === undefined) {
    const free = await refusals({ ...typed, style: 'any' });
    if (free.length < refused.length) {
      lessons.push(`any style, as ${ofRecent(refused.length)} would be refused otherwise`);
      [settings, refused] = [{ ...typed, style: 'any' }, free];
    }
  }
  const rule = commonest(refused);
  const remedy =
    settings.style === 'any' || given.style === undefined
      ? `write .commitlintrc.json: { "extends": ["@commitlint/config-conventional"], "rules": { "${rule}": [0] } }`
      : 'set "style" to "any"';
  const note = `Commits like ${ofRecent(refused.length)} will now be refused, mostly by ${rule}. To allow them, ${remedy}`;
  return { settings, lesson: lessons.join('; ') || undefined, note: isMost(refused.length) ? note : undefined };
}

/** A bot's release commits never met the hook. Unless their wording is known to pass, it is spared from now on too. */
export async function withWordingAllowed(project: Project, settings: UserConfig): Promise<UserConfig> {
  const message = releaseMessage(settings.release?.message ?? '', [SAMPLE]);
  if (!(await ownRulesFile(project)) && (await checkMessage(message, await rulesOf(project, settings))).valid)
    return settings;
  return { ...settings, lint: { ...settings.lint, exempt: { ...settings.lint?.exempt, releases: true } } };
}

/** The team's commitlint configuration may be a script, or extend one, so it is not loaded. */
async function ownRulesFile({ files, repository }: Project): Promise<string | undefined> {
  const script = files.namesIn('').find((name) => SCRIPT_FILES.includes(name));
  return script ?? (await configFileIn(repository.root, DATA_FILES))?.name;
}

async function rulesOf(project: Project, settings: UserConfig): Promise<Rules> {
  return compileRules(withSettings(project, settings), undefined, (await loadWorkflow(project))?.bumpPatterns);
}
