import { expect, test } from 'vitest';
import { windowsCandidates } from '../../../src/io/process/program.js';

const executables = (path: string): string[] => windowsCandidates('git', path).filter((file) => file.endsWith('.exe'));

test('on Windows, a program is looked for in the folders of the PATH, in their order', () => {
  expect(windowsCandidates('git', String.raw`C:\Program Files\Git\cmd\;\\server\tools`)).toEqual([
    String.raw`C:\Program Files\Git\cmd\git.com`,
    String.raw`C:\Program Files\Git\cmd\git.exe`,
    String.raw`\\server\tools\git.com`,
    String.raw`\\server\tools\git.exe`,
  ]);
});

test('no entry leads to the current folder', () => {
  expect(executables(String.raw`;.;;"";tools;.\bin;C:;C:bin;%UNSET%\bin`)).toEqual([]);
  expect(executables('')).toEqual([]);
});

test('an entry in quotes may hold a semicolon', () => {
  expect(executables(String.raw`"C:\a;b";D:/c`)).toEqual([String.raw`C:\a;b\git.exe`, String.raw`D:\c\git.exe`]);
});
