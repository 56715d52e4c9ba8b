export type Environment = Readonly<Record<string, string | undefined>>;

export type CiName = 'github' | 'gitlab' | 'azure' | 'teamcity' | 'jenkins' | 'bitbucket' | 'appveyor';

/** What a CI system says that it builds. During a pull request or a tag, many also name a branch that is not built. */
interface Subject {
  /** Its number, or anything else that shows that there is one. */
  readonly pullRequest?: string;
  readonly tag?: string;
  /** A branch's name or a full ref. */
  readonly ref?: string;
}

interface CiSystem {
  /** Only where variables can be handed to its later steps. */
  readonly name?: CiName;
  /** The variable that the system always sets. */
  readonly sign: string;
  readonly subject: (env: Environment) => Subject;
}

const SYSTEMS: readonly CiSystem[] = [
  {
    // Gitea and Forgejo Actions set the same variables.
    name: 'github',
    sign: 'GITHUB_ACTIONS',
    // Under pull_request_target the ref is the target branch, whichever commit is checked out.
    subject: ({ GITHUB_REF: ref, GITHUB_HEAD_REF: source }) =>
      source && !ref?.startsWith('refs/pull/') ? { pullRequest: 'unnumbered' } : { ref },
  },
  {
    name: 'gitlab',
    sign: 'GITLAB_CI',
    subject: (env) => ({
      pullRequest: env.CI_MERGE_REQUEST_IID || env.CI_EXTERNAL_PULL_REQUEST_IID,
      tag: env.CI_COMMIT_TAG,
      ref: env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME,
    }),
  },
  // BUILD_SOURCEBRANCHNAME has only what follows the last slash.
  { name: 'azure', sign: 'TF_BUILD', subject: (env) => ({ ref: env.BUILD_SOURCEBRANCH }) },
  // TeamCity puts no branch in the environment. GitVersion's users pass it under this name.
  { name: 'teamcity', sign: 'TEAMCITY_VERSION', subject: (env) => ({ ref: env.Git_Branch }) },
  {
    name: 'jenkins',
    sign: 'JENKINS_URL',
    subject: (env) => ({
      pullRequest: env.CHANGE_ID || env.ghprbPullId,
      tag: env.TAG_NAME,
      ref: env.BRANCH_NAME || env.GIT_LOCAL_BRANCH || env.GIT_BRANCH?.replace(/^origin\//, ''),
    }),
  },
  {
    name: 'bitbucket',
    sign: 'BITBUCKET_BUILD_NUMBER',
    subject: (env) => ({ pullRequest: env.BITBUCKET_PR_ID, tag: env.BITBUCKET_TAG, ref: env.BITBUCKET_BRANCH }),
  },
  {
    name: 'appveyor',
    sign: 'APPVEYOR',
    subject: (env) => ({
      pullRequest: env.APPVEYOR_PULL_REQUEST_NUMBER,
      tag: env.APPVEYOR_REPO_TAG_NAME,
      ref: env.APPVEYOR_REPO_BRANCH,
    }),
  },
  // Woodpecker and Drone check a pull request out under the name of its target branch.
  {
    sign: 'CI_PIPELINE_EVENT',
    subject: (env) => ({ pullRequest: env.CI_COMMIT_PULL_REQUEST, tag: env.CI_COMMIT_TAG, ref: env.CI_COMMIT_BRANCH }),
  },
  {
    sign: 'DRONE',
    subject: (env) => ({ pullRequest: env.DRONE_PULL_REQUEST, tag: env.DRONE_TAG, ref: env.DRONE_BRANCH }),
  },
  {
    sign: 'TRAVIS',
    subject: (env) => ({ pullRequest: given(env.TRAVIS_PULL_REQUEST), tag: env.TRAVIS_TAG, ref: env.TRAVIS_BRANCH }),
  },
  {
    sign: 'BUILDKITE',
    subject: (env) => ({
      pullRequest: given(env.BUILDKITE_PULL_REQUEST),
      tag: env.BUILDKITE_TAG,
      ref: env.BUILDKITE_BRANCH,
    }),
  },
];

const PULL_REQUEST_REF = /^refs\/(?:pull|pull-requests|merge-requests)\/(\d+)\//;
const TAG_REF = /^refs\/tags\/(.+)$/s;
const BRANCH_REF = /^refs\/(?:heads|remotes\/[^/]+)\/(.+)$/s;

/** The CI system that this runs in, if it takes variables. */
export function detectCi(env: Environment): CiName | undefined {
  return findSystem(env)?.name;
}

/** Whether the CI system builds a pull request, or else the tag that it builds. */
export function ciSubject(env: Environment): { readonly isPullRequest: boolean; readonly tag?: string } {
  const { pullRequest, tag, ref = '' } = findSystem(env)?.subject(env) ?? {};
  return { isPullRequest: Boolean(pullRequest) || PULL_REQUEST_REF.test(ref), tag: tag || TAG_REF.exec(ref)?.[1] };
}

/** Who commits and tags in a job where Git knows nobody. A forge shows its own accounts, and may insist on one. */
export function ciIdentity(env: Environment): { readonly name: string; readonly email: string } {
  if (env.GITHUB_SERVER_URL === 'https://github.com') {
    return { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };
  }
  return { name: env.GITLAB_USER_NAME || 'tagwright', email: env.GITLAB_USER_EMAIL || 'tagwright@noreply.invalid' };
}

/** The branch that the CI system builds. A pull request is `pull/12/merge` on every system, and a tag has none. */
export function ciBranch(env: Environment): string | undefined {
  const { pullRequest, tag, ref = '' } = findSystem(env)?.subject(env) ?? {};
  const number = pullRequest || PULL_REQUEST_REF.exec(ref)?.[1];
  if (number) return /^\d+$/.test(number) ? `pull/${number}/merge` : undefined;
  if (tag || !ref) return undefined;
  return ref.startsWith('refs/') ? BRANCH_REF.exec(ref)?.[1] : ref;
}

function findSystem(env: Environment): CiSystem | undefined {
  return SYSTEMS.find(({ sign }) => given(env[sign]));
}

/** Some systems write "false" where others leave a variable unset. */
function given(value: string | undefined): string | undefined {
  return value?.toLowerCase() === 'false' ? undefined : value;
}
