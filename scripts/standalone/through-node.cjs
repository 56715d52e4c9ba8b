// Starts build/tagwright, for a runner that can only start a script for Node.
const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

const { error, status } = spawnSync(join(__dirname, '../../build/tagwright'), process.argv.slice(2), {
  stdio: 'inherit',
});
if (error) throw error;
process.exitCode = status ?? 1;
