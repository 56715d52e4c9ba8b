import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { manifestVersion } from '../../../src/core/stamp/version-files.js';
import { stamp, versionFilesIn } from '../../support/stamping.js';
import { SAMPLES } from './samples.js';

const CURRENT = { semver: '1.2.3', python: '1.2.3', core: '1.2.3' };
const NEXT = { semver: '1.10.0-rc.1', python: '1.10.0rc1', core: '1.10.0' };

const LAYOUTS: Record<string, (text: string) => string> = {
  CRLF: (text) => text.replace(/\r?\n/g, '\r\n'),
  'mixed line ends': (text) => text.replace(/\n(.*)\n/g, '\r\n$1\n'),
  'no final newline': (text) => text.trimEnd(),
  'trailing spaces': (text) => text.replace(/(?=\r?\n)(?<!\r)/g, '  '),
  'blank lines around': (text) => `\n${text}\n\n`,
  // YAML allows no tab there.
  tabs: (text) => (text.includes('apiVersion') ? text : text.replace(/^ +/gm, '\t')),
};

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
  'a code page': (text) => Buffer.from(text.replaceAll('🚀', '\x85'), 'latin1'),
};

describe.each(Object.entries(SAMPLES))('%s', (path, sample) => {
  async function expectOnlyVersionChanged(save: (text: string) => Buffer, next = NEXT) {
    const { edits, passedOver } = await stamp({ [path]: save(sample(CURRENT)) }, { version: next.semver });
    expect(passedOver).toEqual([]);
    expect(edits.map(({ after }) => after.toString('latin1'))).toEqual([save(sample(next)).toString('latin1')]);
  }

  it.each(Object.entries(ENCODINGS))('changes only in its version, saved as %s', (_, encode) =>
    expectOnlyVersionChanged(encode),
  );

  it.each(Object.entries(LAYOUTS))('changes only in its version, with %s', (_, layOut) =>
    expectOnlyVersionChanged((text) => Buffer.from(layOut(text))),
  );

  it('changes only in its version, whatever the version, the text around it and the way it is saved', () => {
    const number = fc.nat(99_999);
    const stage = fc.constantFrom(undefined, ['alpha', 'a'], ['beta', 'b'], ['rc', 'rc']);
    const versions = fc
      .tuple(fc.integer({ min: 2, max: 999 }), number, number, stage, number)
      .map(([x, y, z, pre, n]) => {
        const core = `${x}.${y}.${z}`;
        return { core, semver: pre ? `${core}-${pre[0]}.${n}` : core, python: pre ? `${core}${pre[1]}${n}` : core };
      });
    const words = fc.string({ unit: fc.constantFrom('é', '語', '𝒳', 'e\u0301', '$1', '1.2.3', ' ', 'version=') });
    const layouts = fc.subarray(Object.values(LAYOUTS).filter((layOut) => layOut !== LAYOUTS['mixed line ends']));
    const encodings = fc.constantFrom(...Object.values(ENCODINGS).slice(0, -1));
    const property = fc.asyncProperty(versions, words, layouts, encodings, (next, word, chosen, encode) => {
      const reword = (text: string) => text.replace(/caf\u00e9/gi, () => word);
      return expectOnlyVersionChanged(
        (text) => encode(chosen.reduce((laid, layOut) => layOut(laid), reword(text))),
        next,
      );
    });
    return fc.assert(property, { seed: 5, numRuns: 20 });
  });

  it('goes on from a pre-release to the release', async () => {
    const { changed } = await stamp({ [path]: sample(NEXT) }, { current: [NEXT.semver, '1.2.3'], version: '2.0.0' });
    expect(changed).toEqual({ [path]: sample({ semver: '2.0.0', python: '2.0.0', core: '2.0.0' }) });
  });

  it('is passed over while it holds another version', async () => {
    const { changed, passedOver } = await stamp({ [path]: sample(CURRENT) }, { current: ['4.0.0'], version: '4.1.0' });
    expect(changed).toEqual({});
    expect(passedOver).toEqual([{ path, why: expect.stringMatching(/1\.2\.3.*, not the current version 4\.0\.0/) }]);
  });

  it('gives the first version', async () => {
    expect(await manifestVersion(versionFilesIn({ [path]: sample(CURRENT) }), { folder: '' })).toBe('1.2.3');
  });
});
