import { defineError } from './error.js';

export const wrongUsage = defineError('usage', 2, (message: string, hint: string) => ({ message, hint }));

export const cancelled = defineError('cancelled', 130, (hint: string) => ({ message: 'Cancelled.', hint }));

export const systemFailure = defineError('system', 1, (cause: string) => ({
  message: `The system refused an operation: ${cause}`,
  hint: 'Check that the path exists, that you may use it, and that the disk has room.',
}));

export const internalFailure = defineError('internal', 1, (cause: string) => ({
  message: `Unexpected failure: ${cause}`,
  hint: 'This is a fault in tagwright. Set TAGWRIGHT_DEBUG=1 for a stack trace to report.',
}));
