/** Writes a SemVer version as an ecosystem needs it. */
export type Spelling = (version: string) => string;

export function core(version: string): string {
  return version.replace(/[-+].*/, '');
}

/** The four numbers of a .NET assembly or a Windows file. */
export function assembly(version: string): string {
  return `${core(version)}.0`;
}
