import type { Answer } from '../io/forge/servers/loopback.js';
import { type KINDS, startForge } from '../io/forge/servers/start.js';
import { TOKEN } from '../io/forge/servers/state.js';
import type { Cases, User } from './user.js';

const PUBLISH = 'release --push --publish';

async function host(user: User, kind: (typeof KINDS)[number] = 'gitlab') {
  const forge = await startForge(kind);
  forge.host(user.repo);
  user.env = { ...forge.env };
  return forge;
}

/** A story in which the forge gives this answer until what the advice names is put right. */
function answering(answer: Answer, advice: string) {
  return async (user: User) => {
    const { intercept } = await host(user);
    intercept(() => answer);
    await user.meets(PUBLISH, advice);
    intercept(() => undefined);
  };
}

function withToken(token: string | undefined, advice: string) {
  return async (user: User) => {
    await host(user);
    user.env.GITLAB_TOKEN = token;
    await user.meets(PUBLISH, advice);
    user.env.GITLAB_TOKEN = TOKEN;
  };
}

export const forges: Cases = {
  async 'forge-unknown'(user) {
    await host(user);
    user.repo.configure({});
    await user.meets(PUBLISH, 'Set "forge.kind"');
    user.repo.configure({ forge: { kind: 'gitlab' } });
  },
  async 'forge-unsupported'(user) {
    await host(user);
    await user.meets(`${PUBLISH} --draft`, 'Leave out --draft');
    user.retypes(PUBLISH);
  },
  'forge-no-token': withToken(undefined, 'Set GITLAB_TOKEN'),
  'forge-bad-token': withToken(`Bearer ${TOKEN}`, 'Set it to the token alone'),
  'forge-denied': withToken('expired', 'Replace it'),
  async 'forge-not-found'(user) {
    const { origin } = await host(user);
    user.repo.git('remote', 'set-url', 'origin', `${origin}/team/typo.git`);
    await user.meets(PUBLISH, "Check the remote's address");
    user.repo.git('remote', 'set-url', 'origin', `${origin}/team/app.git`);
  },
  async 'forge-redirect'(user) {
    const [old, moved] = [await host(user), await startForge('gitlab')];
    old.intercept(({ url }) => ({ status: 301, headers: { location: moved.origin + url.pathname } }));
    await user.meets(PUBLISH, `redirects to ${moved.origin}`);
    user.repo.git('remote', 'set-url', 'origin', `${moved.origin}/team/app.git`);
  },
  'forge-rate-limit': answering({ status: 429, headers: { 'retry-after': '600' } }, 'again in 10 minutes'),
  'forge-unavailable': answering({ status: 503, headers: { 'retry-after': '600' } }, 'run this again'),
  'forge-rejected': answering({ status: 422, body: { message: 'Releases are off' } }, 'Fix what the forge names'),
  'forge-bad-reply': answering({ body: '<html>Sign in</html>' }, 'sign-in page'),
  async 'forge-draft-published'(user) {
    const { intercept, releases } = await host(user, 'gitea');
    intercept((request, usual) => usual({ ...request, body: { ...request.body, draft: false } }));
    await user.meets(`${PUBLISH} --draft`, 'Delete the release');
    releases.pop();
    const activity = { op_type: 'push_tag', ref_name: 'v1.1.0', created: '2020-01-01' };
    intercept(({ url: { pathname } }) => {
      if (pathname.endsWith('/feeds')) return { body: [activity] };
      return pathname.endsWith('/app') ? { body: { updated_at: activity.created } } : undefined;
    });
  },
};
