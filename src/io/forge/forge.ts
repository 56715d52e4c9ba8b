/** A project on a forge whose API tagwright speaks. */
export interface Site {
  readonly kind: 'github' | 'gitlab' | 'gitea';
  /** The root of the REST API, with no slash at the end. */
  readonly api: string;
  /** `owner/name`, or on GitLab `group/subgroup/name`. */
  readonly project: string;
}

export interface Access {
  /** The variable that holds the token, or where there is none, the one that should. */
  readonly variable: string;
  readonly token?: string;
}

/** How long to wait, in milliseconds. */
export interface Patience {
  /** For a whole reply. */
  readonly reply: number;
  /** Before the first retry. It doubles for the next. */
  readonly retry: number;
  /** For a rate limit to pass. */
  readonly rateLimit: number;
}

/** All that a request needs. It holds the token: never print it. */
export interface Forge extends Site, Access {
  readonly patience: Patience;
}

export function hostOf({ api }: Site): string {
  return new URL(api).host;
}

/** The address of the project, or of one of its resources, such as `releases`. */
export function projectUrl({ kind, api, project }: Site, resource?: string): URL {
  const own = kind === 'gitlab' ? `projects/${encodeURIComponent(project)}` : `repos/${project}`;
  return new URL(resource ? `${api}/${own}/${resource}` : `${api}/${own}`);
}
