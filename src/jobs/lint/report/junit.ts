import { stripVTControlCharacters } from 'node:util';
import { printable, shortHash } from '../../../core/text/printable.js';
import { headerOf, type Reported } from './place.js';
import { excerpt, explainProblems } from './text.js';

/** A test case for each message. An error is its failure, and warnings alone are its output. */
export function junitReport(verdicts: readonly Reported[]): string {
  const counts = `tests="${verdicts.length}" failures="${verdicts.filter(({ valid }) => !valid).length}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="tagwright lint" ${counts}>`,
    ...verdicts.map((verdict) => `    ${testCase(verdict)}`),
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}

function testCase(verdict: Reported): string {
  const name = `${verdict.commit ? `${shortHash(verdict.commit)} ` : ''}${excerpt(headerOf(verdict))}`;
  const opening = `<testcase classname="commit messages" name="${inXml(name)}"`;
  if (verdict.problems.length === 0) return `${opening}/>`;
  const detail = inXml(stripVTControlCharacters(explainProblems(verdict)));
  const error = verdict.problems.find(({ level }) => level === 'error');
  const inside = error
    ? `<failure type="${inXml(error.name)}" message="${inXml(error.message)}">${detail}</failure>`
    : `<system-out>${detail}</system-out>`;
  return `${opening}>${inside}</testcase>`;
}

/** XML has no way to hold a control character, U+FFFE or U+FFFF. */
function inXml(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
