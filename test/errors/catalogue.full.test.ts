import { forges } from './forges.js';
import { pushing } from './pushing.js';
import { releasing } from './releasing.js';
import { undoing } from './undoing.js';
import { play } from './user.js';

play({ releasing, undoing, pushing, forges });
