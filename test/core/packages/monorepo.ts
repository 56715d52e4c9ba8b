import { PlainHistory } from '../../support/history.js';

/** npm workspaces in parts/, by folder. One that gives no name has its folder's. All are released as `tags`. */
export function monorepo(manifests: Record<string, object>, tags: string, settings: object = {}, files = {}) {
  const history = new PlainHistory();
  const written = Object.entries(manifests).map(([name, fields]) => [
    `parts/${name}/package.json`,
    JSON.stringify({ name, version: '1.0.0', ...fields }),
  ]);
  const root = JSON.stringify({ private: true, workspaces: ['parts/*'] });
  history.commit('feat: put up shelves', { 'package.json': root, ...Object.fromEntries(written), ...files });
  for (const tag of tags.split(' ').filter(Boolean)) history.tag(tag);
  history.configure({ packages: 'workspaces', ...settings });
  return history;
}

/** The same history, with a commit that changes each of these workspaces. */
export function changing(history: PlainHistory, folders: string, message = 'fix: seal') {
  history.commit(message, Object.fromEntries(folders.split(' ').map((folder) => [`parts/${folder}/index.js`, ''])));
  return history;
}
