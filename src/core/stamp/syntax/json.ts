import { visit } from 'jsonc-parser';
import { parse as explainFault } from '../../text/json.js';
import type { Field, Value } from '../field.js';

export function parse(text: string): Field {
  const top: Field[] = [];
  const open = [top];
  let property: string | undefined;
  const add = (value?: Value): Field[] => {
    const siblings = open.at(-1) ?? top;
    const fields: Field[] = [];
    siblings.push({ key: property ?? String(siblings.length), value, fields });
    property = undefined;
    return fields;
  };
  const [enter, leave] = [(): void => void open.push(add()), (): void => void open.pop()];
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (name) => {
        property = name;
      },
      onLiteralValue: (value, offset, length) =>
        add(typeof value === 'string' ? { text: value, start: offset + 1, end: offset + length - 1 } : undefined),
      onError: () => explainFault(text),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0] ?? { key: '', fields: [] };
}
