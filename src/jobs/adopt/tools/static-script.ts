import { type AnyNode, parse, tokenizer, tokTypes } from 'acorn';

/** What a configuration script exports, as far as it is written out. */
export interface ScriptData {
  readonly data: unknown;
  /** The places of the values that only running it would give, such as `plugins.2`. They are left out of `data`. */
  readonly computed: readonly string[];
}

interface Scope {
  readonly constants: ReadonlyMap<string, AnyNode>;
  readonly computed: string[];
  /** How many more values are read. Constants that name each other can stand for any number. */
  budget: number;
}

const COMPUTED = Symbol('computed');
const EXPORT = /^(?:module\.exports|exports\.default)$/;
const MAX_VALUES = 20_000;
const MAX_DEPTH = 64;

/** Reads JavaScript without running it. Undefined where what it exports is not written out. */
export function readStatically(source: string): ScriptData | undefined {
  const { body } = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  const text = ({ start, end }: AnyNode): string => source.slice(start, end);
  const constants = new Map<string, AnyNode>();
  const others: AnyNode[] = [];
  let exported: AnyNode | undefined;
  const isExport = (node: AnyNode): boolean => {
    if (node.type !== 'AssignmentExpression' || !EXPORT.test(text(node.left))) return false;
    exported = node.right;
    return true;
  };
  for (const statement of body) {
    if (statement.type === 'ExportDefaultDeclaration') exported = statement.declaration;
    else if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) {
        if (!init || isExport(init)) continue;
        if (/^(?:Call|Await|Assignment)Expression$/.test(init.type)) others.push(init);
        else if (id.type === 'Identifier') constants.set(id.name, init);
      }
    } else if (statement.type !== 'ExpressionStatement' || !isExport(statement.expression)) others.push(statement);
  }
  // Any other statement may change what it names, as `config.plugins.push(…)` does.
  const touched = new Set(others.flatMap((statement) => namesIn(text(statement))));
  for (const name of touched) constants.delete(name);
  const scope: Scope = { constants, computed: [], budget: MAX_VALUES };
  const data = exported && !touched.has('module') ? evaluated(resultOf(exported), [], scope) : COMPUTED;
  return data === COMPUTED ? undefined : { data, computed: scope.computed };
}

function namesIn(code: string): string[] {
  return [...tokenizer(code, { ecmaVersion: 'latest' })].flatMap(({ type, start, end }) =>
    type === tokTypes.name ? code.slice(start, end) : [],
  );
}

/** A function that only returns a value stands for it. */
function resultOf(node: AnyNode): AnyNode {
  if (!/Function/.test(node.type) || !('body' in node) || !node.body || Array.isArray(node.body)) return node;
  if (node.body.type !== 'BlockStatement') return node.body;
  const [first] = node.body.body;
  return (first?.type === 'ReturnStatement' && first.argument) || node;
}

function evaluated(node: AnyNode, place: readonly string[], scope: Scope, depth = 0): unknown {
  if (--scope.budget < 0 || depth > MAX_DEPTH) throw new RangeError('it is too large, or nested too deeply');
  const inner = (child: AnyNode, ...steps: string[]): unknown =>
    evaluated(child, [...place, ...steps], scope, depth + 1);
  const skip = (step: string): [] => {
    scope.computed.push([...place, step].join('.'));
    return [];
  };
  switch (node.type) {
    case 'Literal':
      return node.regex ? COMPUTED : node.value;
    case 'TemplateLiteral':
      return joined(
        node.quasis.flatMap(({ value }, at) => [
          value.cooked,
          ...node.expressions.slice(at, at + 1).map((part) => inner(part)),
        ]),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? joined([inner(node.left), inner(node.right)]) : COMPUTED;
    case 'Identifier': {
      const constant = scope.constants.get(node.name);
      return constant ? inner(constant) : COMPUTED;
    }
    case 'ArrayExpression':
      return node.elements.flatMap((element, index) => {
        const isSpread = element?.type === 'SpreadElement';
        const value = element ? inner(isSpread ? element.argument : element, String(index)) : COMPUTED;
        return value === COMPUTED ? skip(String(index)) : isSpread ? value : [value];
      });
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.flatMap((property) => {
          if (property.type === 'SpreadElement') {
            const spread = inner(property.argument);
            return spread === COMPUTED ? skip('…') : Object.entries(spread ?? {});
          }
          const key =
            property.key.type === 'Identifier' && !property.computed ? property.key.name : inner(property.key);
          const value = key === COMPUTED ? COMPUTED : inner(property.value, String(key));
          return value === COMPUTED ? skip(key === COMPUTED ? '…' : String(key)) : [[String(key), value]];
        }),
      );
    default:
      return COMPUTED;
  }
}

function joined(parts: readonly unknown[]): unknown {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : COMPUTED;
}
