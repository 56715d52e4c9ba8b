import { invalidTemplate, unknownVariable, unsetVariable } from '../../errors/describe.js';
import { applySpecifier } from './specifier.js';

export type Variables = Readonly<Record<string, string | number | null>>;

/** What a template can draw on. */
export interface TemplateScope {
  readonly variables: Variables;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** For messages: the flag or setting that the template came from. */
  readonly origin: string;
  /** Gives `{CommitDate:…}` the time of day, which the variable's text lacks. */
  readonly commitDate?: Date;
}

const PLACEHOLDER = /\{([^{}]+)\}/g;
const QUOTED = /^"(.*)"$/s;
const REFERENCE = /^(env:)?([^:]*)(?::(.*))?$/is;

/**
 * Fills in `{Variable}`, `{env:NAME}` and `{Variable:specifier}`. In `{A ?? B ?? "text"}` the first that has a value
 * counts, and a last word that names no variable is text.
 */
export function renderTemplate(template: string, scope: TemplateScope): string {
  return template.replace(PLACEHOLDER, (placeholder, inside: string) => {
    const alternatives = splitAlternatives(inside);
    if (alternatives.includes('')) throw invalidTemplate(scope.origin, placeholder);
    return fill(alternatives, scope);
  });
}

/** The name of a variable as it is spelt in `variables`. Letter case does not matter. */
export function findVariable(variables: Variables, name: string): string | undefined {
  const wanted = name.toLowerCase();
  return Object.hasOwn(variables, name) ? name : Object.keys(variables).find((key) => key.toLowerCase() === wanted);
}

/** One variable's value. `origin` is the flag that named it. */
export function variableText(variables: Variables, name: string, origin: string): string {
  const key = findVariable(variables, name);
  if (!key) throw unknownVariable(name, origin, Object.keys(variables));
  return String(variables[key] ?? '');
}

/** Quoted text always has a value, so it can only be the last, and a `??` inside it divides nothing. */
function splitAlternatives(inside: string): string[] {
  const parts = inside.split('??');
  const quoted = parts.findIndex((part) => part.trimStart().startsWith('"'));
  const joined = quoted < 0 ? parts : [...parts.slice(0, quoted), parts.slice(quoted).join('??')];
  return joined.map((part) => part.trim());
}

function fill(alternatives: readonly string[], { variables, env, origin, commitDate }: TemplateScope): string {
  for (const [index, alternative] of alternatives.entries()) {
    const quoted = QUOTED.exec(alternative)?.[1];
    if (quoted !== undefined) return quoted.replaceAll('\\"', '"');
    const isLast = index === alternatives.length - 1;
    const [, inEnv, name = '', specifier] = REFERENCE.exec(alternative) ?? [];
    const key = inEnv ? undefined : findVariable(variables, name);
    if (!inEnv && !key) {
      if (!isLast) continue;
      if (index > 0) return alternative;
      throw unknownVariable(name, origin, Object.keys(variables));
    }
    const value = key ? variables[key] : Object.hasOwn(env, name) ? env[name] : undefined;
    if (value === undefined && isLast) throw unsetVariable(name, origin);
    if (value === undefined || value === null) continue;
    return specifier ? applySpecifier((key === 'CommitDate' && commitDate) || value, specifier) : String(value);
  }
  return '';
}
