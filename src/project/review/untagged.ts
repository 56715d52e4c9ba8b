import { usesWorkspaces } from '../../core/packages/entries.js';
import { declaredVersion } from '../../core/packages/workspace.js';
import type { DueDecision } from '../../core/release/plan.js';
import { resolveIn } from '../../core/stamp/paths.js';
import { readFilesAt } from '../../io/git/moves.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';
import { findWorkspaces } from '../workspaces.js';

/** Some tools raise the version of a private workspace and give it no tag. It is named, as it will now stay as it is. */
export async function reviewUntagged(project: Project, due: readonly DueDecision[]): Promise<string[]> {
  const { config, files, repository } = project;
  const [latest] = due.filter(({ base }) => base && !base.isHeld).sort((a, b) => a.distance - b.distance);
  if (!latest?.base || config.versioning !== 'independent' || !usesWorkspaces(config)) return [];
  const { name, commit } = latest.base;
  const released = new Set((await listPackages(project)).map(({ folder }) => folder));
  const left = (await findWorkspaces(files)).filter(({ folder, version }) => version && !released.has(folder));
  const paths = left.map(({ folder, manifest }) => resolveIn(folder, manifest));
  const [before = [], after = []] = [`${commit}^`, commit].map((at) =>
    readFilesAt(
      repository,
      paths.map((path) => ({ commit: at, path })),
    ).map((text) => declaredVersion(text)),
  );
  return left.flatMap((workspace, index) =>
    before[index] && after[index] && before[index] !== after[index]
      ? `${paths[index]} was updated with ${name}, and is left behind, as ${workspace.name} is not released. To version it, add ${JSON.stringify(workspace.name)}: { "tag": false } to "packages".`
      : [],
  );
}
