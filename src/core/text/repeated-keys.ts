const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|\/\/.*|\/\*[\s\S]*?\*\/|[{}]/g;

/** The keys that an object of valid JSON, which may have comments, has twice. A parser would slow the hooks. */
export function repeatedKeys(json: string): string[] {
  const open: Set<string>[] = [];
  const repeated = new Set<string>();
  for (const [token, key, colon] of json.matchAll(TOKEN)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (key && colon) (open.at(-1)?.has(key) ? repeated : open.at(-1))?.add(key);
  }
  return [...repeated].map((key) => key.slice(1, -1));
}
