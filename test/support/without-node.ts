import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

const LEFT_OUT = /^(node|nodejs|npm|npx|corepack|bun|bunx|tagwright)$/;

/** A PATH with every program of this one but Node and tagwright. Node may be in /usr/bin, so `folder` gets links. */
export function pathWithoutNode(folder: string) {
  mkdirSync(folder, { recursive: true });
  const folders = (process.env.PATH ?? '').split(delimiter).filter(existsSync);
  const programs = new Map(folders.reverse().flatMap((each) => readdirSync(each).map((name) => [name, each])));
  for (const [name, each] of programs) if (!LEFT_OUT.test(name)) symlinkSync(resolve(each, name), join(folder, name));
  return folder;
}
