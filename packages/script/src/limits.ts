import { ScriptError } from './script-error.ts';

/** What a script may use up. Both are counted, never timed, so it stops at the same point anywhere. */
export interface ScriptLimits {
  /** Steps for each call from the host. Each language has its own default. */
  readonly budget?: number;
  /** In bytes. The default is 128 MB. */
  readonly memory?: number;
}

export const USUAL_MEMORY = 128 * 1024 * 1024;

const LONGEST_SOURCE = 4_000_000;

export function checkLength(source: string, file: string | undefined): void {
  if (source.length <= LONGEST_SOURCE) return;
  const place = file === undefined ? undefined : { file, line: 1 };
  throw new ScriptError(`the script is longer than ${LONGEST_SOURCE} characters`, place);
}

export function overBudget(budget: number): string {
  return `the script ran for more than ${budget} steps without returning. Is a loop endless?`;
}

export function overMemory(bytes: number): string {
  return `the script needs more than ${Math.round(bytes / (1024 * 1024))} MB of memory.`;
}
