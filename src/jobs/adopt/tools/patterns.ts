/** `bump.patterns` are tried on every line, so `^` would not do. */
export const MESSAGE_START = String.raw`(?<![\s\S])`;
