/** What a script may use up. Both are counted, never timed, so it stops at the same point anywhere. */
export interface ScriptLimits {
  /** Steps for each call from the host. The default lasts about a second. */
  readonly budget?: number;
  /** In bytes. The default is 128 MB. */
  readonly memory?: number;
}

export const USUAL_MEMORY = 128 * 1024 * 1024;

export function overBudget(budget: number): string {
  return `the script ran for more than ${budget} steps without returning. Is a loop endless?`;
}

export function overMemory(bytes: number): string {
  return `the script needs more than ${Math.round(bytes / (1024 * 1024))} MB of memory.`;
}
