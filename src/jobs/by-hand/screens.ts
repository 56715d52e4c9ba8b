import wrapAnsi from 'wrap-ansi';
import type { Sheet } from '../../core/release/edited-notes.js';
import { leadOf, type Offer } from '../../core/release/offers.js';
import type { Plan } from '../../core/release/plan.js';
import { BUMPS } from '../../core/settings/spelling.js';
import { colour } from '../../core/text/colour.js';
import { counted, printable, shortHash } from '../../core/text/printable.js';
import type { Change } from '../../core/version/changes.js';
import type { Decision } from '../../core/version/decision.js';
import { screen } from '../../io/prompt/keyboard.js';
import { layOut, shortened, shown } from '../../io/prompt/layout.js';
import { previewOf } from '../../io/prompt/preview.js';
import { summarisePlan } from '../release/summary.js';

/** The rows that the version question takes below the commits, with the headings. */
const QUESTION_ROWS = 14;
const FEWEST_COMMITS = 3;
const MOST_PACKAGES = 20;
const MOST_NOTE_LINES = 60;

/** The commits by bump, the highest first. Where they would fill the screen, each bump shows its newest. */
export function commitsScreen(decisions: readonly Decision[]): string {
  const changes = [...new Map(decisions.flatMap((item) => item.changes).map((one) => [one.commit.hash, one])).values()];
  const groups = BUMPS.toReversed()
    .map((bump) => changes.filter((change) => change.bump === bump))
    .filter(({ length }) => length);
  const room = screen.rows - QUESTION_ROWS;
  const most = changes.length <= room ? room : Math.max(FEWEST_COMMITS, Math.floor(room / groups.length));
  const [base, ...others] = new Set(decisions.map((decision) => decision.base?.name));
  const since = others.length > 0 ? 'since the last releases' : base ? `since ${base}` : 'and no release yet';
  const heading = colour.bold(shortened(`${counted(changes.length, 'commit')} ${since}`, screen.columns - 1));
  return [heading, ...groups.flatMap((group) => commitRows(group, most))].join('\n');
}

function commitRows(changes: readonly Change[], most: number): string[] {
  const listed = changes.length > most ? changes.slice(0, most - 1) : changes;
  const rows = listed.map(
    ({ commit, message }) => `${colour.dim(shortHash(commit.hash))} ${shortened(message.title, screen.columns - 17)}`,
  );
  if (listed.length < changes.length) rows.push(colour.dim(`and ${changes.length - listed.length} more`));
  return rows.map((row, index) => `  ${colour.cyan((index === 0 ? (changes[0]?.bump ?? '') : '').padEnd(5))} ${row}`);
}

/** "jar  1.0.0 → 1.1.0" */
export function packageTitle({ package: { name }, base, preReleases: [pre], next }: Decision): string {
  const current = (pre ?? base)?.version.version;
  const versions = [current, next?.version].filter(Boolean).join(' → ');
  return `${name}  ${next ? versions : `${versions || 'no release'}, none due`}`;
}

export function packagesScreen(decisions: readonly Decision[]): string {
  const more = decisions.length - MOST_PACKAGES;
  const rows = [...decisions.slice(0, MOST_PACKAGES).map(packageTitle), ...(more > 0 ? [`and ${more} more`] : [])];
  return rows.map((row) => `  ${shortened(row, screen.columns - 3)}`).join('\n');
}

/** "1.5.0  minor, as computed" */
export function offerTitles(offers: readonly Offer[]): string[] {
  const versions = offers.map(({ picked, due }) => {
    const lead = leadOf(due, picked.package);
    return lead ? lead.next.version : counted(due.length, 'package');
  });
  const width = Math.max(...versions.map(({ length }) => length));
  return offers.map(({ picked, due, isLow }, index) => {
    const lead = leadOf(due, picked.package);
    const level = lead && (lead.base ? lead.next.bump : picked.as ? undefined : 'first');
    const channel = lead ? undefined : picked.pre;
    const remark = isLow ? 'too low' : index === 0 && !picked.as ? 'as computed' : undefined;
    const about = [level, channel, remark].filter(Boolean).join(', ');
    return `${versions[index]?.padEnd(width)}  ${about}`.trimEnd();
  });
}

export function sheetTitle({ changelog, tag }: Sheet): string {
  return [tag, changelog].filter(Boolean).join(' and ');
}

/** The notes, and below them the steps and the warnings, so that those stay in sight of the question. */
export function planScreen(plan: Plan, sheets: readonly Sheet[], warnings: readonly string[]): string {
  const most = Math.max(2, Math.floor(MOST_NOTE_LINES / sheets.length));
  const notes = sheets.slice(0, MOST_PACKAGES).map((sheet) => {
    const lines = (sheet.text || '(none)').split('\n');
    const more = lines.length > most ? [`… and ${counted(lines.length - most, 'more line')}`] : [];
    return previewOf([`Notes for ${sheetTitle(sheet)}`, '', ...lines.slice(0, most), ...more].join('\n'), []);
  });
  const steps = wrapAnsi(summarisePlan(plan), screen.columns - 1, { hard: true, trim: false });
  return [notes.join(''), steps, ...warnings.map(warningScreen), ''].join('\n');
}

export function warningScreen(text: string): string {
  const rows = layOut(printable(text), screen.columns - 3).map((row) => shown(row.text).trimEnd());
  return `${colour.yellow('⚠')} ${rows.join('\n  ')}`;
}
