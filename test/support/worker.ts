// Runs anew before each test file, while what it imports runs once in a worker.
import './git-through-shell.js';
