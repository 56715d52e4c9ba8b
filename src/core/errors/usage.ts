import { defineError } from './error.js';

const CLOSE_IT = 'Close the program that uses it, such as an editor or a running build, and run this again.';

export const wrongUsage = defineError('usage', 2, (message: string, hint: string) => ({ message, hint }));

export const cancelled = defineError('cancelled', 130, (hint: string) => ({ message: 'Cancelled.', hint }));

export const systemFailure = defineError('system', 1, (cause: string) => ({
  message: `The system refused an operation: ${cause}`,
  hint: cause.startsWith('EBUSY')
    ? CLOSE_IT
    : 'Check that the path exists, that you may use it, and that the disk has room.',
}));

export const fileInUse = defineError('file-in-use', 1, (path: string) => ({
  message: `${path} cannot be changed: another program has it open, or you may not write to it.`,
  hint: CLOSE_IT,
}));

export const internalFailure = defineError('internal', 1, (cause: string) => ({
  message: `Unexpected failure: ${cause}`,
  hint: 'This is a fault in tagwright. Set TAGWRIGHT_DEBUG=1 for a stack trace to report.',
}));
