import { expect, it } from 'vitest';
import { templateWriter } from '../../../src/core/notes/template.js';
import { notesOf } from './written.js';

function filled(source: string) {
  const { data, rules } = notesOf(['feat(ui): add <tabs> {{ tag }}', 'fix: trim']);
  return templateWriter({ file: 'notes.liquid', source }, rules.findReferences)(data);
}

it('gives plain text, or Markdown through the filter', () => {
  const source =
    '{% assign note = groups[0].notes[0] %}{{ note.subject }}|{{ note.subject | markdown }}|{{ note | markdown }}';
  expect(filled(source).text.split('|')).toEqual([
    'add <tabs> {{ tag }}',
    'add &lt;tabs> {{ tag }}',
    '**ui:** add &lt;tabs> {{ tag }} (1111111)',
  ]);
});

it("keeps a template's own heading for the changelog, and out of the tag", () => {
  expect(filled('\n## [{{ version }}] - {{ date | date: "%-d %B %Y" }}\n\n{{ groups | size }} groups\n')).toMatchObject(
    {
      section: '## [1.1.0] - 5 March 2024\n\n2 groups',
      body: '2 groups',
    },
  );
});

it('adds a heading for the changelog where the template has none', () => {
  expect(filled('### {{ groups[1].title }}')).toEqual({
    text: '### Bug fixes',
    section: '## 1.1.0 (2024-03-05)\n\n### Bug fixes',
    body: '### Bug fixes',
  });
});

it('reads an absent value as empty', () => {
  expect(filled('{% if package %}?{% endif %}{{ compareUrl }}{{ groups[1].notes[0].pullRequest.title }}.').text).toBe(
    '.',
  );
});

it.each([
  ['\n{{ verison }}', /notes\.liquid.*verison.*line:2/],
  ['{{ version | shout }}', /shout/],
  ['{% for group in groups %}', /not closed/],
  ['{% include "package.json" %}', /package\.json/],
])('names the fault in %j', (source, message) => {
  expect(() => filled(source)).toThrow(
    expect.objectContaining({ code: 'template-broken', message: expect.stringMatching(message) }),
  );
});
