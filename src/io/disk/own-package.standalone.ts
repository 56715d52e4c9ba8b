import { dirname, join } from 'node:path';
import husky from 'husky';
import type * as Package from './own-package.js';

// The executable's own-package.ts. Bun serves the files inside it from a folder that only this process sees.

declare const Bun: { readonly main: string };

export const ownFile: typeof Package.ownFile = (path) => join(dirname(Bun.main), path);

export const ownProgram: typeof Package.ownProgram = () => ({ entry: process.execPath });

/** With no Node to start it in, husky runs in this process, where it reads the current folder and HUSKY. */
export const runOwnHusky: typeof Package.runOwnHusky = (root, folder) => {
  const [cwd, { HUSKY }] = [process.cwd(), process.env];
  try {
    process.chdir(root);
    delete process.env.HUSKY;
    return husky(folder).trim() || undefined;
  } catch (error) {
    return String(error);
  } finally {
    process.chdir(cwd);
    if (HUSKY !== undefined) process.env.HUSKY = HUSKY;
  }
};
