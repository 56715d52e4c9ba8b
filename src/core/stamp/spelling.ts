/** Writes a SemVer version as an ecosystem needs it. */
export type Spelling = (version: string) => string;

export function core(version: string): string {
  return version.replace(/[-+].*/, '');
}

/** As in `~> 1.2`. */
export function minor(version: string): string {
  return core(version).replace(/\.\d+$/, '');
}

/** The four numbers of a .NET assembly or a Windows file. */
export function assembly(version: string): string {
  return `${core(version)}.0`;
}
