import { parse } from 'jsonc-parser';
import { isPlaceholder } from '../../../../core/stamp/held-version.js';
import { carried, type Files, type Finding, lost } from '../finding.js';

const KEY = 'version files';
const MANIFEST = 'package.json';

/**
 * The npm plugin writes the version into what it publishes, whatever package.json holds. Here `npm publish` finds it in
 * the release commit, and a placeholder is stamped only where `files` names it.
 */
export function translateVersionFiles(plugins: readonly string[], files: Files): Finding[] {
  const uses = (name: string): boolean => plugins.includes(`@semantic-release/${name}`);
  const manifest = uses('npm') ? files.text(MANIFEST) : undefined;
  if (manifest === undefined) {
    const why = 'none was committed before, so "files" is empty. Remove it to have a release update them.';
    return uses('git') ? [] : [carried('plugins', { files: [] }), lost(KEY, why)];
  }
  const version: unknown = parse(manifest)?.version;
  if (typeof version !== 'string') {
    return [lost(KEY, `${MANIFEST} has no "version". To publish it, add one, and name the file under "files".`)];
  }
  if (uses('git') && !isPlaceholder(version)) return [];
  return [
    carried('plugins', { files: [MANIFEST] }),
    lost(KEY, `a release now commits its version in ${MANIFEST}, so CI has to be able to push to the branch.`),
  ];
}
