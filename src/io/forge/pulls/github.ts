import * as v from 'valibot';
import type { Commit } from '../../../core/version/history.js';
import { ask } from '../ask.js';
import type { Forge } from '../forge.js';
import type { Landing } from './landing.js';

/** A commit to ask about, and where its list of pull requests left off. */
interface Wanted {
  readonly hash: string;
  readonly after?: string | null;
}

const COMMITS_A_REQUEST = 100;

const FRAGMENT = `fragment Found on PullRequestConnection {
  pageInfo { hasNextPage endCursor }
  nodes { number title url merged mergeCommit { oid } author { login } labels(first: 100) { nodes { name } } }
}`;

const node = v.object({
  number: v.number(),
  title: v.string(),
  url: v.string(),
  merged: v.boolean(),
  mergeCommit: v.nullable(v.object({ oid: v.string() })),
  author: v.nullable(v.object({ login: v.string() })),
  labels: v.object({ nodes: v.array(v.object({ name: v.string() })) }),
});

// A commit that has not been pushed is null.
const found = v.nullable(
  v.object({
    associatedPullRequests: v.object({
      pageInfo: v.object({ hasNextPage: v.boolean(), endCursor: v.nullable(v.string()) }),
      nodes: v.array(node),
    }),
  }),
);

/** Asks by commit, through GraphQL: the REST API would take a request for each. */
export async function githubLandings(forge: Forge, commits: readonly Commit[]): Promise<Landing[]> {
  const landings = new Map<string, Landing & { own: Set<string> }>();
  const queue: Wanted[] = commits.map(({ hash }) => ({ hash }));
  while (queue.length > 0) {
    const batch = queue.splice(0, COMMITS_A_REQUEST);
    const answers = await askAbout(forge, batch);
    for (const [index, { hash, after }] of batch.entries()) {
      const { pageInfo, nodes = [] } = answers[`c${index}`]?.associatedPullRequests ?? {};
      if (pageInfo?.hasNextPage && pageInfo.endCursor !== after) queue.push({ hash, after: pageInfo.endCursor });
      for (const pull of nodes.filter(({ merged }) => merged)) {
        const landing = landings.get(pull.url) ?? { ...asLanding(pull, hash), own: new Set() };
        landings.set(pull.url, landing);
        landing.own.add(hash);
      }
    }
  }
  return [...landings.values()];
}

async function askAbout(forge: Forge, batch: readonly Wanted[]): Promise<Record<string, v.InferOutput<typeof found>>> {
  const fields = batch.map(({ hash, after }, index) => {
    const page = after ? `first: 10, after: ${JSON.stringify(after)}` : 'first: 10';
    return `c${index}: object(oid: "${hash}") { ... on Commit { associatedPullRequests(${page}) { ...Found } } }`;
  });
  const query = `query($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { ${fields.join('\n')} } }`;
  const [owner, name] = forge.project.split('/');
  // Enterprise Server has /api/graphql beside /api/v3.
  const url = new URL(`${forge.api.replace(/\/v3$/, '')}/graphql`);
  const repository = v.object(Object.fromEntries(batch.map((_, index) => [`c${index}`, found])));
  const body = { query: `${query}\n${FRAGMENT}`, variables: { owner, name } };
  const { data } = await ask(forge, { url, method: 'POST', body }, v.object({ data: v.object({ repository }) }));
  return data.repository;
}

function asLanding(pull: v.InferOutput<typeof node>, newest: string): Omit<Landing, 'own'> {
  const { number, title, url, author, labels, mergeCommit } = pull;
  return {
    pullRequest: { number, title, url, author: author?.login ?? '', labels: labels.nodes.map(({ name }) => name) },
    commit: mergeCommit?.oid ?? newest,
  };
}
