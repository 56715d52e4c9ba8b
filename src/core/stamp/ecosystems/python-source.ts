import { matchesOf } from '../../text/version-pattern.js';
import { partOf, type Value } from '../field.js';

const COMMENTS_AND_DOCSTRINGS =
  /"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|("(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?)|#.*/g;
const ASSIGNMENT =
  /^(?:(?:__version__|VERSION|version)(?:[ \t]*:[ \t]*[\w.[\]]+)?[ \t]*=[ \t]*){1,3}u?["']([^"'\r\n]*)["']/dgm;
const TOKEN =
  /\b(\w+)\s*=\s*u?(["'])([^"'\r\n]*)\2(?=\s*[,)])|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?|[()[\]{}]/g;
const PATH = /(["'][\w./-]+["'](?:\s*[,/]\s*["'][\w./-]+["']){0,9})/dg;

/** The text that a module assigns to `__version__`, or else to `VERSION` or `version`. */
export function assignedVersions(source: string): Value[] {
  const code = codeOf(source);
  const values = matchesOf(code, ASSIGNMENT).filter(({ text }) => /^v?\d/.test(text));
  const own = values.filter(({ start }) =>
    code.slice(code.lastIndexOf('\n', start) + 1, start).includes('__version__'),
  );
  return own.length > 0 ? own : values.slice(0, 1);
}

/** The text given for a keyword of `setup(…)` itself, and not of a call inside it. */
export function setupArgument(source: string, keyword: string): Value | undefined {
  const code = codeOf(source);
  const start = code.search(/(?<!def )\bsetup\s*\(/);
  if (start < 0) return undefined;
  let depth = 0;
  for (const { 0: token, 1: name, 3: text = '', index } of code.slice(start).matchAll(TOKEN)) {
    if (depth === 1 && name === keyword) return partOf({ start }, index + token.length - text.length - 1, text);
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && --depth === 0) break;
  }
  return undefined;
}

/** The files that a setup script names and that may hold its version: `"shop/version.py"`, `"shop", "__about__.py"`. */
export function versionPaths(source: string): string[] {
  return matchesOf(codeOf(source), PATH)
    .map(({ text }) => text.slice(1, -1).replace(/["']\s*[,/]\s*["']/g, '/'))
    .filter((path) => /(?:^|\/)_*(?:version|about|init)_*(?:\.py|\.txt)?$/i.test(path));
}

/** The source with spaces for its comments and docstrings. All else keeps its place. */
function codeOf(source: string): string {
  return source.replace(COMMENTS_AND_DOCSTRINGS, (match, string?: string) => string ?? match.replace(/[^\r\n]/g, ' '));
}
