import { applyEdits, findNodeAtLocation, modify, parse, parseTree } from 'jsonc-parser';

/** It succeeds where tagwright is not installed, as with `--omit=dev`, in sh and cmd.exe alike. */
const COMMAND = 'tagwright init --prepare || exit 0';
const [FIRST, LAST] = [`(${COMMAND}) && `, ` && (${COMMAND})`];
const SCRIPTS = ['prepare', 'postinstall'] as const;

/** A call of husky whose failure would stop the script: it is a dev package too, and may be uninstalled later. */
const HUSKY = /(?<=^ *|(?:&&|\|\||;) *)husky(?: [\w./-]+)*(?= *(?:$|&&|;| #))/g;
/** `cd .` does nothing and succeeds in both shells. cmd.exe has no `true`, and its `exit` would end the whole script. */
const GUARDED_HUSKY = /\((husky(?: [\w./-]+)*) \|\| cd \.\)/g;

export type InstallScript = (typeof SCRIPTS)[number];

export function hasPrepareCommand(manifest: string): boolean {
  return manifest.includes('tagwright init --prepare');
}

/** Adds our command to a script of the text of a package.json. No byte outside that script changes. */
export function addPrepareCommand(manifest: string, name: InstallScript): string {
  const script = readScript(manifest, name)?.replace(HUSKY, '($& || cd .)');
  if (!script?.trim()) return writeScript(manifest, name, COMMAND);
  // Nothing can be joined on after a comment or a final separator.
  return writeScript(manifest, name, /(?:^|\s)#|[;&]\s*$/.test(script) ? FIRST + script : script + LAST);
}

export function removePrepareCommand(manifest: string): string {
  return SCRIPTS.reduce((text, name) => {
    const script = readScript(text, name);
    if (!script?.includes(COMMAND)) return text;
    const rest = script.replace(LAST, '').replace(FIRST, '').replace(GUARDED_HUSKY, '$1');
    return writeScript(text, name, script === COMMAND ? undefined : rest);
  }, manifest);
}

/** Each script's name and command. A broken file gives those that can be made out. */
export function listScripts(manifest: string): [string, string][] {
  const scripts: unknown = parse(manifest)?.scripts;
  return Object.entries(scripts ?? {}).filter(([, script]) => typeof script === 'string');
}

function readScript(manifest: string, name: string): string | undefined {
  const tree = parseTree(manifest);
  const value: unknown = tree && findNodeAtLocation(tree, ['scripts', name])?.value;
  return typeof value === 'string' ? value : undefined;
}

function writeScript(manifest: string, name: string, script: string | undefined): string {
  const edits = modify(manifest, ['scripts', name], script, {});
  const [edit] = edits;
  const tree = parseTree(manifest);
  const scripts = tree && findNodeAtLocation(tree, ['scripts']);
  if (!tree || !edit || readScript(manifest, name) !== undefined) return applyEdits(manifest, edits);

  // The library's own formatting would also rewrite the neighbouring line, so a new property is laid out here.
  const [, eol = '', indent = ''] = /(\r?\n)([ \t]+)"/.exec(manifest) ?? [];
  const parent = scripts ?? tree;
  const isEmpty = parent.children?.length === 0;
  const isInline = !isEmpty && !manifest.slice(parent.offset, parent.offset + parent.length).includes('\n');
  const line = (depth: number): string => (isInline ? '' : eol + indent.repeat(depth));
  const property = `${line(2)}"${name}": ${JSON.stringify(script)}`;
  const added = scripts ? property : `${line(1)}"scripts": {${property}${line(1)}}`;
  const content = isEmpty ? added + line(scripts ? 1 : 0) : `,${isInline ? ' ' : ''}${added}`;
  const place = isEmpty ? { offset: parent.offset + 1, length: parent.length - 2 } : edit;
  return applyEdits(manifest, [{ ...place, content }]);
}
