import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { dueRepository } from '../release/scene.js';

const NOBODY = 65_534;
const OWNER = 'team';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** It listens on the loopback address only, and all that would ask another host is off. */
function settings(home: string, port: number) {
  const sections = {
    server: {
      HTTP_ADDR: '127.0.0.1',
      HTTP_PORT: port,
      ROOT_URL: `http://127.0.0.1:${port}/`,
      DISABLE_SSH: true,
      OFFLINE_MODE: true,
    },
    database: { DB_TYPE: 'sqlite3', SQLITE_JOURNAL_MODE: 'WAL', SQLITE_TIMEOUT: 20_000 },
    security: { INSTALL_LOCK: true, DISABLE_WEBHOOKS: true, PASSWORD_HASH_ALGO: 'pbkdf2_v1' },
    picture: { DISABLE_GRAVATAR: true, ENABLE_FEDERATED_AVATAR: false },
    'cron.update_checker': { ENABLED: false },
    actions: { ENABLED: false },
    log: { LEVEL: 'Error' },
  };
  const lines = Object.entries(sections).flatMap(([name, keys]) => [
    `[${name}]`,
    ...Object.entries(keys).map((entry) => entry.join(' = ')),
  ]);
  return [`WORK_PATH = ${home}`, ...lines].join('\n');
}

/** Starts the `gitea` on the PATH, with one user. */
export async function startGitea() {
  const home = mkdtempSync(join(realpathSync(tmpdir()), 'tagwright-gitea-'));
  const port = await freePort();
  const [origin, file] = [`http://127.0.0.1:${port}`, join(home, 'app.ini')];
  writeFileSync(file, settings(home, port));
  // Gitea does not run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) for (const path of [home, file]) chownSync(path, user.uid, user.gid);
  // Each push starts Gitea several times, as its hooks, and collecting garbage would be half of each start.
  const env = { HOME: home, PATH: process.env.PATH, GOGC: 'off', GOMEMLIMIT: '512MiB' };
  const options = { ...user, cwd: home, env };
  const gitea = (line: string) => execFileSync('gitea', ['--config', file, ...line.split(' ')], options).toString();
  gitea('migrate');
  gitea(
    `admin user create --username ${OWNER} --email team@example.com --random-password --must-change-password=false`,
  );
  const token = gitea(`admin user generate-access-token --username ${OWNER} --scopes all --raw`).trim();
  // It logs errors only, and those explain a failed test.
  const server = spawn('gitea', ['--config', file, 'web'], { ...options, stdio: ['ignore', 'inherit', 'inherit'] });

  async function api(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const headers = { authorization: `token ${token}`, 'content-type': 'application/json' };
    const response = await fetch(`${origin}/api/v1/${path}`, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text ? JSON.parse(text) : undefined;
  }
  const stop = async () => {
    if (server.kill('SIGKILL')) await once(server, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  };
  await eventually(() => api('version')).catch((error) => stop().then(() => Promise.reject(error)));

  let count = 0;
  /** A project with a feature since v1.0.0, all of which Gitea has. */
  async function host(config: object = {}) {
    const name = `app${++count}`;
    await api('user/repos', { name });
    const repository = dueRepository({ forge: { kind: 'gitea' }, ...config });
    const address = `http://${OWNER}:${token}@127.0.0.1:${port}/${OWNER}/${name}.git`;
    repository.git('remote', 'add', 'origin', address);
    repository.git('push', '--quiet', '--set-upstream', '--tags', 'origin', 'main');
    const own: typeof api = (path, ...rest) => api(`repos/${OWNER}/${name}${path && `/${path}`}`, ...rest);

    await own('', { has_pull_requests: true, allow_fast_forward_only_merge: true }, 'PATCH');

    /** Opens a pull request from a branch that is pushed. */
    async function propose(head: string, title: string, labels: number[] = []) {
      const { number } = await eventually(() => own('pulls', { head, base: 'main', title, labels }));
      return {
        async update() {
          await eventually(() => own(`pulls/${number}/update`, {}));
          // Until Gitea has moved the merge base, it takes main's commits for the request's.
          const { id } = (await own('branches/main')).commit;
          await eventually(async () => expect((await own(`pulls/${number}`)).merge_base).toBe(id));
        },
        // Gitea first tries the merge in the background.
        merge: (style: string) => eventually(() => own(`pulls/${number}/merge`, { Do: style })),
      };
    }
    return { repository, address, api: own, propose, project: `${OWNER}/${name}` };
  }
  return { origin, port, env: { GITEA_TOKEN: token }, host, stop };
}

export function eventually<Value>(attempt: () => Promise<Value>) {
  return vi.waitFor(attempt, { timeout: 60_000, interval: 200 });
}
