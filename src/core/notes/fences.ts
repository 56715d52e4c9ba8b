/** The line that opens a fenced code block of Markdown. */
export interface Fence {
  readonly indent: number;
  /** The backticks or tildes. */
  readonly run: string;
  readonly language: string;
}

// After backticks, another backtick on the line makes it a code span.
const OPENING = /^( *)(`{3,}(?!`)(?=[^`]*$)|~{3,}) *([\w+#-]*)/;

export function opensFence(line: string): Fence | undefined {
  const [, indent = '', run, language = ''] = OPENING.exec(line) ?? [];
  return run ? { indent: indent.length, run, language } : undefined;
}

export function closesFence(line: string, { run }: Fence): boolean {
  const text = line.trim();
  return text.startsWith(run) && text === run.charAt(0).repeat(text.length);
}
