import { type ParseError, parse as parseLeniently, printParseErrorCode } from 'jsonc-parser';

/** Reads JSON with comments and trailing commas. Anything else that is wrong throws, with its place. */
export function parse(text: string): unknown {
  const errors: ParseError[] = [];
  const data: unknown = parseLeniently(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return data;
  const before = text.slice(0, first.offset).split('\n');
  const problem = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  throw new SyntaxError(
    `${problem.toLowerCase()} at line ${before.length}, column ${(before.at(-1)?.length ?? 0) + 1}`,
  );
}
