import { TagwrightError } from '../../core/errors/error.js';
import type { Config, UserConfig } from '../../core/settings/config.js';
import { validateConfig } from '../../core/settings/validate.js';
import type { Project } from '../../project/open.js';

export const SETTINGS_FILE = '.tagwrightrc.json';

export function configOf(settings: UserConfig): Config {
  return validateConfig(settings, SETTINGS_FILE);
}

/** The project as it would be with these settings. */
export function withSettings(project: Project, settings: UserConfig): Project {
  return { ...project, config: configOf(settings), source: { file: SETTINGS_FILE, settings } };
}

/** A guess that tagwright refuses is only a wrong guess. */
export async function orElse<Found, Other>(other: Other, find: () => Found | Promise<Found>): Promise<Found | Other> {
  try {
    return await find();
  } catch (error) {
    if (error instanceof TagwrightError) return other;
    throw error;
  }
}

/** As they are written, without the defaults. */
export function settingsOf({ source }: Project): UserConfig {
  return (source?.settings ?? {}) as UserConfig;
}
