import { ownCommand } from '../text/hints.js';
import { defineError } from './error.js';

export const unreadableRecord = defineError('install-record-unreadable', 2, (file: string) => ({
  message: `${file} is damaged, or a later release of tagwright wrote it.`,
  hint: `Upgrade tagwright, or delete that file and run: ${ownCommand('init')}`,
}));

export const hookConflict = defineError('hook-conflict', 1, (problem: string, hint: string) => ({
  message: problem,
  hint,
}));

export const huskyFailed = defineError('husky-failed', 1, (output: string) => ({
  message: `husky could not install its hooks: ${output}`,
  hint: 'Fix what husky reports, and run this again.',
}));
