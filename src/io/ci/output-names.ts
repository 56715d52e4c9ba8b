/** Apart from the outputs themselves, so that defining `--output` loads none of them. */
export const OUTPUT_NAMES = [
  'github',
  'gitea',
  'gitlab',
  'azure',
  'teamcity',
  'jenkins',
  'bitbucket',
  'appveyor',
  'shell',
  'powershell',
] as const;

export type OutputName = (typeof OUTPUT_NAMES)[number];
