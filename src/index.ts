export { TagwrightError } from './core/errors/error.js';
export type { Bump } from './core/message/level.js';
export type { NextVersion } from './core/version/report.js';
export type { ReleasePlan } from './jobs/release/report.js';
export { type LintResult, lintMessage } from './library/lint.js';
export { type NextOptions, nextVersion } from './library/next.js';
export { type ParsedMessage, parseMessage } from './library/parse.js';
export { applyRelease, planRelease, type ReleaseOptions } from './library/release.js';
