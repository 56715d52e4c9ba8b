import { expect, it } from 'vitest';
import { repeatedKeys } from '../../../src/core/text/repeated-keys.js';

it.each([
  ['{ "bump": { "default": "patch" }, "style": "any", "bump" : {} }', ['bump']],
  ['{ "lint": { "fix": true, "fix": false } }', ['fix']],
  ['{ "branches": [{ "match": "a" }, { "match": "b" }], "match": "match" }', []],
  ['{ "a": "}\\" // {", "b": { "a": 1 }, "a": 2 }', ['a']],
  ['{ "a": 1, // "a": 2\n /* "a": 3, { */ "b": 1 }', []],
])('finds the repeated keys of %s', (json, keys) => expect(repeatedKeys(json)).toEqual(keys));
