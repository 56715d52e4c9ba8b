// What to do about a setting that several tools have, and that cannot be carried over.
export const PUBLISH = 'use "release --push --publish". It uploads no assets.';
export const NO_PLUGINS = 'there are no plugins. Commands can run from "release.before" and "release.after".';
export const NO_REGISTRY = 'tagwright publishes no packages. Run npm publish after the release.';
export const COMMAND_TIMES =
  'commands run only before the commit ("release.before") and after the tag ("release.after").';
export const OWN_MESSAGES = 'describe its messages under "bump.types" or "bump.patterns".';
