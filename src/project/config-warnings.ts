import { checkCorrections } from './corrections.js';
import type { Project } from './open.js';

/** What in the settings has no effect, though they are valid. */
export function configWarnings(project: Project): string[] {
  return [...checkRepeatedKeys(project), ...checkCorrections(project)];
}

export function checkRepeatedKeys({ source }: Project): string[] {
  return source?.repeated?.map((key) => `${source.file} has "${key}" twice, and only the last is read.`) ?? [];
}
