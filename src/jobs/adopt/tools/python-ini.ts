export type Sections = ReadonlyMap<string, Readonly<Record<string, string>>>;

/**
 * Reads a file of Python's configparser. The INI libraries for Node read another dialect: here a value goes on over
 * indented lines and keeps its quotes, `#` and `;`, and a dot in a section's name nests nothing.
 */
export function parsePythonIni(text: string): Sections {
  const sections = new Map<string, Record<string, string>>();
  let section: Record<string, string> | undefined;
  let open: { key: string; indent: number } | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const content = line.trim();
    const indent = line.length - line.trimStart().length;
    const split = content.search(/[=:]/);
    if (content === '' || /^[#;]/.test(content)) continue;
    if (section && open && indent > open.indent) {
      section[open.key] += section[open.key] ? `\n${content}` : content;
    } else if (content.startsWith('[') && content.includes(']')) {
      [section, open] = [{}, undefined];
      sections.set(content.slice(1, content.lastIndexOf(']')), section);
    } else if (section && split > 0) {
      open = { key: content.slice(0, split).trim().toLowerCase(), indent };
      section[open.key] = content.slice(split + 1).trim();
    } else {
      throw new SyntaxError(`line ${index + 1} is neither a [section] nor a "key = value" in one`);
    }
  }
  return sections;
}
