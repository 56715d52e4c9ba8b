import { TagwrightError } from '../../core/errors/error.js';
import { findReleaseAs } from '../../core/message/release-as.js';
import type { Variables } from '../../core/version/formats/template.js';
import { explanationOf } from '../../core/workflow/explanation.js';
import { renderExplanation } from '../../core/workflow/explanation-text.js';
import type { Outcome } from '../../core/workflow/outcome.js';
import { compilePresentation } from '../../core/workflow/settings/presentation.js';
import { variablesOf } from '../../core/workflow/variables.js';
import { formatCore, formatVersion, parseVersion } from '../../core/workflow/version.js';
import { resolveCommit } from '../../io/git/refs.js';
import { countUncommitted } from '../../io/git/uncommitted-count.js';
import { decideVersions } from '../facts.js';
import type { Project } from '../open.js';
import type { Workflow } from './load.js';
import { type Calculation, type OutcomeRequest, runWorkflow } from './outcome.js';

export interface CalculateOptions {
  /** The branch that the commit is on, such as `pull/12/merge`. By default, the one that is checked out. */
  readonly branch?: string;
  /** A revision. By default, HEAD. */
  readonly commit?: string;
  readonly allowShallow?: boolean;
  /** By default, a build. */
  readonly asker?: OutcomeRequest['asker'];
}

export interface WorkflowVersion {
  /** Without build metadata: `1.2.0-beta.3`. */
  readonly version: string;
  /** The version that a `Release-As:` footer chooses, where the answer is GitVersion's and so another. */
  readonly passedOver?: string;
  readonly branch: string;
  /** The commit that was versioned: the newest that is not ignored. */
  readonly commit: { readonly hash: string; readonly time: number };
  readonly explain: () => string;
  /** GitVersion's variables. This asks Git for the count of uncommitted changes, unless it is given. */
  readonly variables: (uncommitted?: number) => Variables;
}

/** The version of a commit under `workflow`. It only reads the repository. */
export async function calculateWorkflow(
  project: Project,
  workflow: Workflow,
  options: CalculateOptions = {},
): Promise<WorkflowVersion> {
  const { settings, compat } = workflow;
  const { repository } = project;
  const head = resolveCommit(repository, options.commit ?? 'HEAD');
  const calculation = await runWorkflow(project, workflow, { asker: 'build', ...options, head });
  const isTheirs = options.asker === 'gitversion';
  const chosen = await asChosen(project, calculation, options).catch((error) => {
    // What stops a release is nothing to GitVersion.
    if (isTheirs && error instanceof TagwrightError) return calculation.outcome;
    throw error;
  });
  const outcome = isTheirs ? calculation.outcome : chosen;
  const [given, wanted] = [formatCore(outcome.version), formatCore(chosen.version)];
  return {
    version: formatVersion(outcome.version),
    passedOver: given === wanted ? undefined : wanted,
    branch: outcome.branch,
    commit: { hash: outcome.head.hash, time: outcome.head.time },
    explain: () => renderExplanation(explanationOf(outcome), workflow.name),
    variables: (uncommitted = countUncommitted(repository)) =>
      variablesOf(outcome, compilePresentation(settings, compat, process.env), uncommitted),
  };
}

/** A build heads for the version that a `Release-As:` footer gives the release. Few histories have one to ask about. */
async function asChosen(
  project: Project,
  { outcome, graph }: Calculation,
  { branch, allowShallow }: CalculateOptions,
): Promise<Outcome> {
  const texts = [...Object.values(project.config.corrections ?? {}), ...graph.commits.map(({ message }) => message)];
  if (outcome.tag || allowShallow || !texts.some((text) => findReleaseAs(text))) return outcome;
  const decisions = await decideVersions(project, { head: outcome.head.hash, branch, purpose: 'build' });
  const { label, number } = outcome.version;
  for (const { next, adjustments } of decisions) {
    const footer = adjustments.find(({ rule }) => rule === 'release-as');
    const version = footer && next && parseVersion(next.version, 'strict');
    if (version) return { ...outcome, version: { ...version, label, number }, chosen: footer.text };
  }
  return outcome;
}
