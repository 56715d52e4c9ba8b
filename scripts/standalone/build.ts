import { bundle } from './bundle.js';
import { compile } from './compile.js';
import { platformNamed, programName } from './platforms.js';

const here = platformNamed();
compile(await bundle('build/bundle'), here, `build/${programName(here)}`);
