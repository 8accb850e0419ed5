import { TickworkError } from 'tickwork';

export const FAILURE = 1;
export const BAD_USAGE = 2;

/** Names come from files, and must not reach the terminal as control codes. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Indented lines, with the values in one column. */
export function table(rows: readonly (readonly [label: string, value: unknown])[]): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `  ${label.padEnd(width)}  ${String(value)}`).join('\n');
}

export function count(amount: number): string {
  return amount.toLocaleString('en');
}

/** Does a job for each file and prints its result. One that fails does not stop the others. */
export async function reportEach<Result extends object>(
  files: readonly string[],
  json: boolean | undefined,
  job: (file: string) => Promise<Result>,
  describe: (result: Result, file: string) => string,
): Promise<void> {
  for (const file of files) {
    try {
      const result = await job(file);
      if (json) process.stdout.write(`${JSON.stringify({ file, ...result })}\n`);
      else print(describe(result, file));
    } catch (cause) {
      const message = cause instanceof Error ? cause.message : String(cause);
      const error = cause instanceof TickworkError ? message : `Tickwork itself failed: ${message}`;
      process.exitCode = FAILURE;
      if (json) process.stdout.write(`${JSON.stringify({ file, error })}\n`);
      else printError(`${file}: ${error}`);
    }
  }
}
