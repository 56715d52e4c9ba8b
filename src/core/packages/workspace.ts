/** A project that a package manager lists as a member of the repository. */
export interface Workspace {
  readonly name: string;
  /** From the root, with forward slashes. Empty for the root. */
  readonly folder: string;
  /** The name of its manifest, within its folder. */
  readonly manifest: string;
  /** As its manifest has it. */
  readonly version?: string;
  /** Whether its manifest keeps it from being published. */
  readonly private: boolean;
  /** The tags that its ecosystem requires. */
  readonly tagFormat?: string;
  /** On other workspaces, and on anything else. */
  readonly dependencies: readonly Dependency[];
}

export interface Dependency {
  readonly name: string;
  /** Its users get a `runtime` dependency with it, bring a `peer` themselves, and never see a `dev` one. */
  readonly kind: 'runtime' | 'peer' | 'dev';
  /** The versions that it accepts, in npm's words. `=`, `^` or `~` alone go before the current version. */
  readonly range: string;
}

/** The version that a manifest's text gives its own project, by a glance that serves to compare two revisions. */
export function declaredVersion(manifest = ''): string | undefined {
  return /(?:"version"\s*:\s*"|^version\s*[=:]\s*["']?)(\d[^"'\s]*)/m.exec(manifest)?.[1];
}
