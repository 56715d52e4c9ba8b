import { link } from '../notes/escape.js';
import { withFirstLine } from '../notes/markdown.js';
import type { Note } from '../notes/note.js';
import type { ReferenceFinder } from '../notes/references.js';
import type { NotedChange } from '../notes/repeats.js';
import type { Marker } from './entry-parts.js';
import type { EntryStyle } from './entry-style.js';
import type { Markup } from './markup.js';
import { copied, type Form } from './reference-forms.js';

/** All that entries are written with. `definitions` collects the lines that their links need. */
export interface Pen {
  readonly style: EntryStyle;
  readonly markup: Markup;
  readonly find: ReferenceFinder;
  readonly definitions: Set<string>;
}

const REQUEST = / \((?:pull request )?[#!](\d{1,10})\)$/;
const HANDLE = /^(?:\d+\+)?([\w-]+)@users\.noreply\.github\.com$/;
// Code and links stay on one line, and nothing that starts a block may start one.
const WORD = /(?:``.*?``|`[^`]*`|\[[^[\]]*\]|\S| (?=[-+*#>|=:~]+(?: |$)|\d+[.)] |\.\. |<|```))+/g;

/** A change as an item of a list. With `marker` it is marked as a break, and with `withBreaks` their texts follow. */
export function writeEntry(
  { note, change }: NotedChange,
  pen: Pen,
  { marker, withBreaks }: { readonly marker?: Marker; readonly withBreaks: boolean },
): string {
  const { style, markup } = pen;
  const { requested, direct = requested ? without(requested, 'number') : '<text> (<hash>)' } = style.layouts;
  const inSubject = requested ? REQUEST.exec(note.subject) : null;
  const number = requested && (inSubject?.[1] ?? note.pullRequest?.number);
  const layout = requested && number ? requested : direct;
  const subject = note.subject.slice(0, inSubject?.index);
  const hasStop = style.hasFullStop && !layout.includes('.') && !/[.!?]$/.test(subject);
  const closes = closesClause(note, pen);
  const handle = HANDLE.exec(change.commit.author.email)?.[1];
  const parts: Record<string, () => string> = {
    text: () => wording(note, subject + (hasStop ? '.' : ''), pen, marker) + (style.closes?.isFirst ? closes : ''),
    number: () => refer(style.forms.number, String(number), pen) ?? `#${number}`,
    hash: () => note.commits.map(({ hash, shortHash }) => refer(style.forms.hash, hash, pen) ?? shortHash).join(', '),
    author: () => (handle && refer(style.forms.author, handle, pen)) || markup.escape(note.author),
  };
  const filled = (known: typeof parts): string => layout.replace(/<(\w+)>/g, (all, part) => known[part]?.() ?? all);
  if (note.markdown !== undefined) {
    const text = markup.name === 'markdown' ? note.markdown : markup.block(note.markdown, inFileForm(pen));
    return listItem(
      withFirstLine(text, (first) => filled({ ...parts, text: () => (marker?.text ?? '') + first })),
      style,
    );
  }
  const line = filled(parts) + (style.closes?.isFirst ? '' : closes);
  const breaks = withBreaks ? note.breaks.map((text) => markup.block(text, inFileForm(pen))) : [];
  return listItem([wrapped(line, style), ...breaks].join('\n\n'), style);
}

/** What a change breaks, for a group that holds only that. */
export function writeBreaks({ note }: NotedChange, pen: Pen): string[] {
  const texts = note.breaks.length > 0 ? note.breaks : [note.subject];
  return texts.map((text) => {
    const block = pen.markup.block(capitalised(text, pen.style), inFileForm(pen));
    const scope = scopeLead(note, pen);
    return listItem(
      scope && /^(?:```|::|[-*+] )/.test(block) ? `${scope.trimEnd()}\n\n${block}` : scope + block,
      pen.style,
    );
  });
}

export function listItem(text: string, { bullet }: EntryStyle): string {
  return bullet + text.replace(/\n(?=[^\n])/g, `\n${bullet.replace(/\S/, ' ')}`);
}

function wording(note: Note, subject: string, pen: Pen, marker?: Marker): string {
  const { style, markup } = pen;
  const text = markup.line(capitalised(subject, style), inFileForm(pen));
  const scope = note.scope ? `(${markup.escape(note.scope)})` : '';
  const lead =
    style.types && note.type ? `${typeLead(markup.escape(note.type), style)}${scope}: ` : scopeLead(note, pen);
  return marker?.isBeforeScope ? marker.text + lead + text : lead + (marker?.text ?? '') + text;
}

function typeLead(type: string, { typeForm = '<type>' }: EntryStyle): string {
  const cased: Record<string, string> = {
    TYPE: type.toUpperCase(),
    Type: type.charAt(0).toUpperCase() + type.slice(1),
  };
  return typeForm.replace(/<(\w+)>/, (_, name) => cased[name] ?? type);
}

function scopeLead({ scope }: Note, { style, markup }: Pen): string {
  return (scope && style.scopeForm?.replace('<scope>', () => markup.line(scope, () => []))) || '';
}

/** A name such as `useState` or `fs.read` keeps its spelling. */
function capitalised(text: string, { hasCapital }: EntryStyle): string {
  return hasCapital ? text.replace(/^\p{Ll}(?=[\p{Ll}'-]*(?:[\s,:]|\.?$))/u, (letter) => letter.toUpperCase()) : text;
}

function closesClause({ references, subject }: Note, pen: Pen): string {
  const { closes } = pen.style;
  const named = new Set(pen.find(subject).map(({ text }) => text));
  const issues = references.filter(({ text }) => !named.has(text) && named.add(text));
  const written = (closes ? issues : issues.filter(({ text }) => !/[#!]\d+$/.test(text))).map(({ text, url }) => {
    const own = /^#\d+$/.test(text) ? refer(closes?.form ?? pen.style.forms.number, text.slice(1), pen) : undefined;
    return own ?? (pen.markup.name === 'markdown' ? link(text, url) : pen.markup.line(text, pen.find));
  });
  // A ticket was asked for by a setting, so it is named even where issues are not.
  if (!closes) return written.length > 0 ? ` (${written.join(', ')})` : '';
  return written.length > 0 ? closes.words + written.join(closes.separator ?? ' ') : '';
}

/** Writes each `#12` of a text as the file does, which may be with no link. */
function inFileForm(pen: Pen): ReferenceFinder {
  const { closes, forms } = pen.style;
  const form = closes?.form ?? forms.number;
  const isUnlinked = !form && !forms.hash?.text.includes('://');
  return (text) =>
    pen.find(text).map((found) => {
      if (!/^#\d+$/.test(found.text)) return found;
      return { ...found, markup: isUnlinked ? found.text : refer(form, found.text.slice(1), pen) };
    });
}

function refer(form: Form | undefined, id: string, { definitions }: Pen): string | undefined {
  if (form?.definition) definitions.add(copied(form, form.definition, id));
  return form && copied(form, form.text, id);
}

function without(layout: string, part: string): string {
  const shorter = layout.replace(new RegExp(`<${part}>,? (?=<hash>)|,? (?:in )?<${part}>|<${part}>`), '');
  return shorter.replace(/ ?(?:\(\)|\[\])/, '').replace(/^[\s:-]+/, '');
}

function wrapped(line: string, { width, bullet }: EntryStyle): string {
  if (!width) return line;
  const lines: string[] = [];
  for (const word of line.match(WORD) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && bullet.length + last.length + 1 + word.length <= width)
      lines.splice(-1, 1, `${last} ${word}`);
    else lines.push(word);
  }
  return lines.join('\n');
}
