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

/** A paragraph, or the lines of a code block without its fence and its indent. */
export interface TextBlock {
  readonly code?: { readonly language: string };
  readonly lines: readonly string[];
}

/** Cuts the text of a message at its empty lines and its fences. */
export function textBlocks(text: string): TextBlock[] {
  const blocks: { fence?: Fence; lines: string[] }[] = [];
  let open: (typeof blocks)[number] | undefined;
  for (const line of text.split('\n')) {
    const fence = open?.fence ? undefined : opensFence(line);
    if (open?.fence ? closesFence(line, open.fence) : line.trim() === '') {
      open = undefined;
    } else if (open && !fence) {
      open.lines.push(line);
    } else {
      open = { fence, lines: fence ? [] : [line] };
      blocks.push(open);
    }
  }
  return blocks.map(({ fence, lines }) => {
    if (!fence && !lines.every((line) => /^(?: {4}|\t)/.test(line))) return { lines };
    const { indent = 4, language = '' } = fence ?? {};
    const code = lines.map((line) => line.slice(Math.min(indent, line.length - line.trimStart().length)));
    return { code: { language }, lines: code };
  });
}
