/** One of the things that a benchmark compares. */
export interface Contender {
  readonly name: string;
  /** One round of work, which is timed. */
  run(): unknown;
  /** Follows each round at once, and is not timed. */
  settle?(): unknown;
}

export interface Timing {
  readonly name: string;
  /** The median round. */
  readonly ms: number;
  /** The median, over the rounds, of its time divided by the first contender's. */
  readonly ratio: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Runs the contenders in turns, so that a busy spell on the machine slows them all alike. */
export async function compare(
  contenders: readonly Contender[],
  { rounds = 31, warmUps = 5 } = {},
): Promise<Timing[]> {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      const start = performance.now();
      await contenders[index].run();
      if (round >= warmUps) times[index].push(performance.now() - start);
      contenders[index].settle?.();
    }
  }
  return contenders.map(({ name }, index) => ({
    name,
    ms: median(times[index]),
    ratio: median(times[index].map((ms, round) => ms / times[0][round])),
  }));
}

/** Prints rows as a Markdown table, headed by the first row's keys. */
export function printTable(title: string, rows: readonly Record<string, string | number>[]): void {
  const show = (cell: string | number): string =>
    typeof cell === 'number' && !Number.isInteger(cell) ? cell.toFixed(2) : String(cell);
  const headings = Object.keys(rows[0]);
  const body = rows.map((row) => headings.map((heading) => show(row[heading])));
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...body.map((cells) => cells[column].length)),
  );
  const lines = [headings, widths.map((width) => '-'.repeat(width)), ...body].map(
    (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`,
  );
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
