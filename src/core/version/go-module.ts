/** The path that a go.mod declares. */
export function modulePath(goMod: string): string | undefined {
  return /^[ \t]*module[ \t]+["`]?([^\s"`(]+)/m.exec(goMod)?.[1];
}
