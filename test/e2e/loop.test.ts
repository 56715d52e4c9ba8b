import { test } from 'vitest';
import { usePackedPackage } from '../support/package.js';
import { runTheLoop } from './loop.js';

const packed = usePackedPackage();

test('the whole loop, from the packed tarball', { timeout: 600_000 }, () => runTheLoop(packed.tarball));
