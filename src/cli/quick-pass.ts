import { commitMsgHook } from '../jobs/hooks/commit-msg.js';

/**
 * Whether the commit-msg hook passes a message with nothing to say, as it mostly does. This is built as a bundle of its
 * own, which lacks what the hook loads on demand. So a failure only means that the whole command has to judge.
 */
export function passesQuietly(file: string): Promise<boolean> {
  return commitMsgHook(process.cwd(), file).then(
    ({ passed, notes }) => passed && notes.length === 0,
    () => false,
  );
}
