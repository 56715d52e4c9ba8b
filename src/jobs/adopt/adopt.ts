import type { UserConfig } from '../../core/settings/config.js';
import { gitCommand } from '../../core/text/hints.js';
import { counted } from '../../core/text/printable.js';
import { isPartialClone, shallowCommits } from '../../io/git/repository.js';
import { changesetWarnings } from '../../project/changesets/folder.js';
import type { Project } from '../../project/open.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { findWorkspaces } from '../../project/workspaces.js';
import { caveats } from './caveats.js';
import type { Fitted } from './fit/fit.js';
import { hasLeftChangesets } from './infer/changesets.js';
import { faultsOf, learn, ownersUnder, proveAsGiven } from './learn.js';
import { type Study, study } from './study.js';
import { withStyle, withWordingAllowed } from './style.js';
import { CHANGESETS_FILE } from './tools/changesets.js';
import { type Imported, importSettings } from './tools/find.js';
import { orElse, SETTINGS_FILE, settingsOf, withSettings } from './trial.js';

/** All that `init` finds out about a project. */
export interface Adoption {
  /** The settings that it should have. Where it has some, these start from those. */
  readonly settings: UserConfig;
  readonly imported?: Imported;
  /** Undefined where there was no release to learn from. */
  readonly fitted?: Fitted;
  /** What was done about the team's commit messages. */
  readonly messages?: string;
  /** What could not be learnt, and why. */
  readonly gap?: string;
  readonly notes: readonly string[];
}

/** Joins what the history shows with what another tool was told, or with the configuration that there is. */
export async function adopt(project: Project): Promise<Adoption> {
  // A branch workflow has its own account of tags and bumps.
  const hasWorkflow = (await loadWorkflow(project)) !== undefined;
  const found = hasWorkflow ? undefined : await study(project);
  const disused = found && !project.source && hasLeftChangesets(found) ? [CHANGESETS_FILE] : [];
  const imported = project.source ? undefined : await importSettings(project.repository.root, disused);
  const given = imported?.settings ?? settingsOf(project);
  const fitted = found && (await (project.source ? improve(found, given) : learn(found, given)));
  const { settings: styled, lesson, note } = await withStyle(project, fitted?.settings ?? given);
  const isWordedAnew = styled.release?.message !== settingsOf(project).release?.message;
  const settings = isWordedAnew ? await withWordingAllowed(project, styled) : styled;
  const notes = [
    ...(imported?.notCarried ?? []),
    ...(note ? [note] : []),
    ...changesetWarnings(withSettings(project, settings)),
  ];
  if (found && fitted) notes.push(...caveats(found, fitted, imported));
  if (found && !fitted)
    notes.push(
      `No settings were found that fit tags such as ${found.observed.releases[0]?.tags[0].name}. Set "tagFormat" and "packages" yourself.`,
    );
  if (!fitted && !settings.packages) notes.push(...(await workspacesNote(project)));
  return {
    settings,
    imported,
    fitted,
    messages: lesson,
    gap: hasWorkflow || (found && !fitted) ? undefined : gapIn(project, fitted),
    notes,
  };
}

/** A configuration is the team's own decision. It is only questioned where other settings prove better. */
async function improve(found: Study, given: UserConfig): Promise<Fitted | undefined> {
  const own = await proveAsGiven(found, given);
  const isRead = (await ownersUnder(found, given)).length > 0;
  if (isRead && faultsOf(own) === 0) return own;
  const learnt = await learn(found, given);
  return learnt && (!isRead || faultsOf(learnt) < faultsOf(own)) ? learnt : own;
}

async function workspacesNote({ files }: Project): Promise<string[]> {
  const { length } = await orElse([], () => findWorkspaces(files));
  const remedy = `To give each its own, set "packages": "workspaces" in ${SETTINGS_FILE}.`;
  return length === 0
    ? []
    : [`This repository has ${counted(length, 'workspace')}, and one version for them all. ${remedy}`];
}

function gapIn({ repository, tags }: Project, fitted: Fitted | undefined): string | undefined {
  if (fitted && fitted.proofs.length > 0 && fitted.proofs.every(({ refusal }) => !refusal)) return undefined;
  const unknown = fitted ? 'what bumps, or which files each release changes' : 'your tags, version files or bumps';
  if (shallowCommits(repository).size > 0) {
    return `This clone is shallow, so it does not show ${unknown}. Run init again after: ${gitCommand('fetch', '--unshallow', '--tags')}`;
  }
  if (isPartialClone(repository)) {
    return 'This is a partial clone, and init fetches nothing. So it may have missed version files, and could not plan your releases again. For that, run it in a full clone.';
  }
  if (fitted) return fitted.proofs.length > 0 ? undefined : `One release is too few to show ${unknown}.`;
  const why = tags().length > 0 ? 'No tag on this branch has a version such as 1.2.3' : 'There is no release yet';
  return `${why}, so nothing shows ${unknown}.`;
}
