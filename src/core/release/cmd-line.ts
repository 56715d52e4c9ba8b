import { commandNotPortable } from '../errors/release.js';

/** `$NAME`, or `${NAME}` with whatever follows the name. */
const VARIABLE = /\$(?:(\w+)|\{#?(\w+)([^}]*)\})/g;
const WITH_DEFAULT = /^\$\{\w+:-([^$`'"]*)\}$/;
/** A batch file such as npm.cmd reads its arguments a second time, so no escape keeps these from being syntax. */
const SYNTAX = /[&|<>^%!()\\\r\n]/;
/** These fill in their variables themselves. */
const OWN_SHELL = /^\s*(?:ba)?sh(?:\.exe)? +-\w*c /;

/**
 * A command as Windows' cmd has to get it. Commands name `variables` as sh does, which cmd would leave as text, so their
 * values are filled in. `%NAME%` would not do in their place: it stays as text too where the value is empty.
 */
export function cmdLine(command: string, variables: Readonly<Record<string, string>>): string {
  if (OWN_SHELL.test(command)) return command;
  return command.replace(VARIABLE, (written, bare?: string, braced?: string) => {
    const name = bare ?? braced ?? '';
    if (!Object.hasOwn(variables, name)) return written;
    const value = variables[name] ?? '';
    const otherwise = bare || written === `\${${name}}` ? '' : WITH_DEFAULT.exec(written)?.[1];
    // After an odd number of quotes, cmd would take the rest of the line for the opposite of what it is.
    const isText = !SYNTAX.test(value) && value.split('"').length % 2 === 1;
    if (otherwise === undefined || !isText) throw commandNotPortable(command, written, name);
    return value.replaceAll('"', '\\"') || otherwise;
  });
}
