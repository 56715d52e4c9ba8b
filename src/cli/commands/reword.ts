import { defineCommand } from '../define.js';

export const command = defineCommand('reword', {
  summary: 'Correct the messages of unpushed commits that break the rules',
  examples: {
    'tagwright reword': 'Correct obvious typos, and ask about the other messages',
    'tagwright reword --dry-run': 'See what would change',
    'tagwright reword topic': 'The same on a branch that is not checked out',
  },
})
  .argument('[branch]', 'a local branch; by default, the one that is checked out')
  .option('--dry-run', 'list the changes, and make none')
  .action(async (branch, { dryRun }) => {
    const { reword } = await import('../../jobs/reword/reword.js');
    await reword(process.cwd(), { branch, dryRun });
  });
