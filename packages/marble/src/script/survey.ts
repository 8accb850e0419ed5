import { ScriptError } from 'tickwork/script';
import { arrayOf, Pair, readData, SchemeSymbol } from 'tickwork/script/scheme';
import type { SchemeValue } from 'tickwork/script/scheme';

/** What can be told of a script without running it. */
export interface Survey {
  name?: string;
  author?: string;
  isBonus: boolean;
  /** Whether it says where to start or finish, as a level does and a library does not. */
  isLevel: boolean;
  /** Texts that may name the levels that it leads to. */
  readonly exits: string[];
  /** The variables that it gives as the name of such a level. */
  readonly exitVariables: string[];
  /** The files that it loads. Undefined stands for a name that is worked out as it runs. */
  readonly loads: (string | undefined)[];
}

/** A string, which may be marked for translation. */
export function textOf(value: SchemeValue): string | undefined {
  if (typeof value === 'string') return value;
  const [mark, text, ...rest] = arrayOf(value) ?? [];
  const marked = mark instanceof SchemeSymbol && mark.name === '_' && rest.length === 0;
  return marked && typeof text === 'string' ? text : undefined;
}

function noteExit(found: Survey, exit: SchemeValue): void {
  if (typeof exit === 'string') found.exits.push(exit);
  else if (exit instanceof Pair)
    for (const part of arrayOf(exit) ?? []) if (typeof part === 'string') found.exits.push(part);
  if (exit instanceof SchemeSymbol && /^[a-z*][\w*!?-]*$/i.test(exit.name))
    found.exitVariables.push(exit.name);
}

function visit(found: Survey, form: SchemeValue): void {
  const items = (form instanceof Pair && arrayOf(form)) || [];
  const [head, first] = items;
  const name = head instanceof SchemeSymbol ? head.name : '';
  const last = items.at(-1);
  if (name === 'set-track-name') found.name ??= textOf(first);
  if (name === 'set-author') found.author ??= textOf(first);
  if (name === 'load') found.loads.push(textOf(first));
  if (name === 'add-goal' || name === 'set-bonus-level') noteExit(found, last);
  if ((name === 'define' || name === 'set!') && typeof last === 'string') found.exits.push(last);
  found.isBonus ||= name === 'set-bonus-level';
  found.isLevel ||= name === 'add-goal' || name === 'set-start-position';
  for (const item of items) visit(found, item);
}

function faultIn(source: string, file: string): ScriptError | undefined {
  try {
    readData(source, file);
    return undefined;
  } catch (error) {
    if (error instanceof ScriptError) return error;
    throw error;
  }
}

/** Each try reads the whole text again. */
const MOST_CUTS = 8;

/**
 * The forms of a script that come before anything malformed, and that fault. Trackballs reads and
 * runs one form at a time, so a level with a stray bracket at its end plays there.
 */
export function soundPart(source: string, file: string): [string, ScriptError | undefined] {
  const fault = faultIn(source, file);
  if (!fault) return [source, undefined];
  let part = source;
  for (let cuts = 0, left: ScriptError | undefined = fault; cuts < MOST_CUTS; cuts++) {
    const lines = part.split('\n', left.place?.line ?? 0).join('\n');
    part = lines.slice(0, lines.lastIndexOf(')', lines.length - (lines === part ? 2 : 1)) + 1);
    left = faultIn(part, file);
    if (!left) return [part, fault];
  }
  return ['', fault];
}

/** Reads a script as data, as far as it is sound. */
export function survey(source: string, file: string): Survey {
  const found: Survey = { isBonus: false, isLevel: false, exits: [], exitVariables: [], loads: [] };
  for (const form of readData(soundPart(source, file)[0], file)) visit(found, form);
  return found;
}
