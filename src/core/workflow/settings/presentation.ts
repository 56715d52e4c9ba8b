import { formatDate } from '../../version/formats/date.js';
import { renderTemplate, type TemplateScope } from '../../version/formats/template.js';
import type { Compat } from '../rules.js';
import type { Presentation } from '../variables.js';
import type { Settings } from './settings.js';

const FORMAT_KEYS = {
  AssemblySemVer: 'assembly-versioning-format',
  AssemblySemFileVer: 'assembly-file-versioning-format',
  InformationalVersion: 'assembly-informational-format',
} as const;

/** `env` fills in the `{env:…}` of the assembly formats. */
export function compilePresentation(settings: Settings, compat: Compat, env: TemplateScope['env']): Presentation {
  const formats = Object.entries(FORMAT_KEYS).flatMap(([variable, origin]): Presentation['formats'] => {
    const template = settings[origin];
    return template
      ? [
          {
            variable,
            fill: (variables, commitDate) => renderTemplate(template, { variables, env, origin, commitDate }),
          },
        ]
      : [];
  });
  return {
    compat,
    assemblyScheme: settings['assembly-versioning-scheme'] ?? 'MajorMinorPatch',
    assemblyFileScheme: settings['assembly-file-versioning-scheme'] ?? 'MajorMinorPatch',
    stableWeight: settings['tag-pre-release-weight'] ?? 0,
    paddings: {
      legacy: settings['legacy-semver-padding'] ?? 0,
      build: settings['build-metadata-padding'] ?? 0,
      distance: settings['commits-since-version-source-padding'] ?? 0,
    },
    formatDate: (date) => formatDate(date, settings['commit-date-format'] || 'yyyy-MM-dd'),
    formats,
  };
}
