import { noCommits, shallowHistory } from '../../core/errors/repository.js';
import { independentPackages } from '../../core/errors/workflow.js';
import { correctorOf } from '../../core/version/corrections.js';
import { releaseCommitMatcher } from '../../core/version/release-message.js';
import { calculate, calculateByTag } from '../../core/workflow/calculate.js';
import type { Graph } from '../../core/workflow/graph.js';
import { BEYOND_HORIZON } from '../../core/workflow/horizon/checks.js';
import type { Outcome } from '../../core/workflow/outcome.js';
import type { Rules } from '../../core/workflow/rules.js';
import { pastShipped, withSafeguards } from '../../core/workflow/safeguards.js';
import { compileRules } from '../../core/workflow/settings/rules.js';
import { readGraph } from '../../io/git/graph.js';
import { shallowCommits } from '../../io/git/repository.js';
import { currentBranch } from '../branch.js';
import type { Project } from '../open.js';
import type { Workflow } from './load.js';
import { type BumpRequest, type DraftRules, withOwnRules } from './rules.js';

export interface OutcomeRequest extends BumpRequest {
  /**
   * Who asks. `gitversion` gets GitVersion's answer as it is, and the others get it with our safeguards. For a `build` a
   * tagged commit is its tag, and a version that has shipped moves on. By default, a release.
   */
  readonly asker?: 'gitversion' | 'build';
  readonly branch?: string;
  readonly allowShallow?: boolean;
  readonly withoutTags?: readonly string[];
}

export interface Calculation {
  readonly outcome: Outcome;
  readonly rules: Rules;
  readonly graph: Graph;
}

/** Reads the graph, and runs the workflow on it. Builds and releases both come here, so they cannot disagree. */
export async function runWorkflow(project: Project, workflow: Workflow, request: OutcomeRequest): Promise<Calculation> {
  const { repository, config } = project;
  const isOwn = workflow.source === 'setting' || workflow.source === 'found';
  if (isOwn && config.packages && config.versioning === 'independent') throw independentPackages(workflow.name);
  // Git is the slower of the two, so it starts first.
  const draft = Promise.resolve().then(() => draftRules(project, workflow, request));
  const { head, withoutTags = [] } = request;
  const paths = Boolean(workflow.settings.ignore?.paths?.length);
  const run = async (rules?: Promise<Rules>): Promise<Calculation> => {
    const graph = await readGraph(repository, { head, paths, withoutTags, rules });
    return calculateOn(graph, await (await draft).complete(graph), project, request);
  };
  return run(draft.then(({ rules }) => rules)).catch((error) => {
    if (error !== BEYOND_HORIZON) throw error;
    return run();
  });
}

async function draftRules(project: Project, workflow: Workflow, request: OutcomeRequest): Promise<DraftRules> {
  const { tagFormat, packages } = project.config;
  const written = compileRules(workflow.settings, workflow.compat, process.env);
  const correct = correctorOf(project.config.corrections);
  const theirs: Rules = { ...written, requestOf: (commit) => written.requestOf(correct(commit)) };
  return workflow.source === 'setting' || tagFormat || packages
    ? withOwnRules(theirs, project, workflow, request)
    : { rules: theirs, complete: async () => theirs };
}

function calculateOn(graph: Graph, base: Rules, { repository, config }: Project, request: OutcomeRequest): Calculation {
  const { asker, head, branch = currentBranch(repository) } = request;
  const hash = typeof head === 'string' ? head : head.hash;
  const tip = graph.commits.findLast((commit) => commit.hash === hash);
  if (!tip) throw noCommits();
  const rules =
    asker === 'gitversion' ? base : withSafeguards(base, graph, releaseCommitMatcher(config.release.message));
  const tagged = asker === 'build' ? calculateByTag(graph, rules, tip, branch) : undefined;
  if (tagged) return { outcome: tagged, rules, graph };

  if (!request.allowShallow && shallowCommits(repository).size > 0) {
    throw shallowHistory('the history that a branch workflow counts', 'all');
  }
  const outcome = calculate(graph, rules, tip, branch);
  return { outcome: asker === 'build' ? pastShipped(outcome, graph, rules) : outcome, rules, graph };
}
