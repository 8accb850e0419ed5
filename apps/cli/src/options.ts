import { InvalidArgumentError, Option } from 'commander';

/** A parser for an option that takes a whole number. */
export function wholeNumber(max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${max}.`);
  };
}

/** The options of every command that reads levels. */
export interface ReadOptions {
  readonly json?: boolean;
  readonly pick?: string;
}

export function jsonOption(): Option {
  return new Option('--json', 'print one line of JSON for each level');
}

export function pickOption(): Option {
  return new Option('--pick <level>', 'of a save, pack or folder: a name, or a number from 1');
}
