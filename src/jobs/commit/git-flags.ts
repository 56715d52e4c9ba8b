/** The flags of `git commit` that `commit` takes as its own. `--patch` is not passed on, as staging comes first. */
export interface GitFlags {
  readonly all?: boolean;
  readonly signoff?: boolean;
  readonly gpgSign?: string | boolean;
  readonly verify?: boolean;
  readonly allowEmpty?: boolean;
  readonly author?: string;
  readonly fixup?: string;
}

/** Each is one word, with its value, so that a word without a dash is a path. */
export function gitArguments({ all, signoff, gpgSign, verify, allowEmpty, author, fixup }: GitFlags): string[] {
  return [
    all && '--all',
    signoff && '--signoff',
    gpgSign && (gpgSign === true ? '--gpg-sign' : `--gpg-sign=${gpgSign}`),
    verify === false && '--no-verify',
    allowEmpty && '--allow-empty',
    author !== undefined && `--author=${author}`,
    fixup !== undefined && `--fixup=${fixup}`,
  ].filter((word) => typeof word === 'string');
}
