import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commits } from './commits.js';
import { forges } from './forges.js';
import { pushing } from './pushing.js';
import { releasing } from './releasing.js';
import { repositories } from './repositories.js';
import { settings } from './settings.js';
import { undoing } from './undoing.js';
import { play } from './user.js';
import { versions } from './versions.js';

const AREAS = { repositories, settings, commits, versions, releasing, undoing, pushing, forges };

test('every code of the catalogue has a story', async () => {
  const folder = new URL('../../src/core/errors/', import.meta.url);
  const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
  const codes = modules.flatMap((module) => Object.values<{ code?: string }>(module)).flatMap(({ code }) => code ?? []);
  expect(Object.values(AREAS).flatMap(Object.keys).sort()).toEqual([...new Set(codes)].sort());
});

// The other areas cost a release or a push in each story, and are played by catalogue.full.test.ts.
play({ repositories, settings, commits, versions });
