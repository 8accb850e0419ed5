import { Command } from 'commander';
import { isFrameSystem } from 'tickwork';
import type { World } from 'tickwork';
import type * as Debug from 'tickwork/debug';
import { writeWhole } from '../files.ts';
import { count, reportEach } from '../report.ts';
import { addSimulateOptions, simulate } from '../simulate.ts';
import type { SimulateOptions, Simulation } from '../simulate.ts';
import { describeRun } from './run.ts';

/** About 50 MB of JSON, which trace viewers still open quickly. */
const TRACE_LENGTH = 500_000;
const LARGEST_COMPONENTS = 8;

interface ProfileOptions extends SimulateOptions {
  readonly chromeTrace?: string;
}

interface Profiled extends Simulation {
  readonly tick: Pick<Debug.Figures, 'ms' | 'meanMs' | 'p95Ms'>;
  readonly systems: readonly Debug.SystemFigures[];
  readonly memory: readonly Debug.ColumnMemory[];
}

async function measure(
  debug: typeof Debug,
  file: string,
  options: ProfileOptions,
): Promise<Profiled> {
  const { chromeTrace } = options;
  const traceLength = chromeTrace === undefined ? 0 : TRACE_LENGTH;
  let world!: World;
  let profile!: Debug.Profile;
  const run = await simulate(file, options, (started) => {
    world = started;
    profile = new debug.Profile(world, { traceLength });
  });
  if (chromeTrace !== undefined) await writeWhole(chromeTrace, profile.chromeTrace());
  const { ms, meanMs, p95Ms } = profile.tick;
  const systems = profile.systems.filter((system) => !isFrameSystem(system));
  return { ...run, tick: { ms, meanMs, p95Ms }, systems, memory: debug.columnMemory(world) };
}

/** Indented columns: names on the left, and figures lined up on the right. */
function columns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  const pad = (cell: string, at: number): string =>
    at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

function describe(debug: typeof Debug, result: Profiled, file: string): string {
  const { formatBytes, formatCount, formatTime } = debug;
  const { tick, systems, memory } = result;
  const times = ({ ms, meanMs, p95Ms }: Profiled['tick']): string[] => [
    `${(tick.ms > 0 ? (ms / tick.ms) * 100 : 0).toFixed(1)}%`,
    ...[ms, meanMs, p95Ms].map(formatTime),
  ];
  const active = systems.filter(({ runs }) => runs > 0);
  const costs = columns([
    ['system', 'share', 'total', 'mean', 'p95', 'entities', 'entities/s'],
    ...active.map((system) => {
      const { name, meanEntities, entitiesPerSecond } = system;
      const counts = meanEntities > 0 ? [meanEntities, entitiesPerSecond].map(formatCount) : [];
      return [name, ...times(system), ...counts];
    }),
    ['whole tick', ...times(tick)],
  ]);
  const sizes = columns([
    ['component', 'holders', 'columns'],
    ...memory
      .slice(0, LARGEST_COMPONENTS)
      .map(({ name, holders, bytes }) => [name, count(holders), formatBytes(bytes)]),
    [`all ${memory.length}`, '', formatBytes(memory.reduce((sum, { bytes }) => sum + bytes, 0))],
  ]);
  const idle = `  Mean and p95 are per tick. ${systems.length - active.length} systems never ran.`;
  return [describeRun(result, file), `${costs}\n${idle}`, sizes].join('\n\n');
}

export const profileCommand = addSimulateOptions(new Command('profile'))
  .description('As run, with the cost of each system and the memory of each component.')
  .argument('<level>')
  .option('--chrome-trace <file>', "write a trace for Perfetto or Chrome's Performance tab")
  .action(async (file: string, options: ProfileOptions) => {
    // Loaded here, so that the other commands start without it.
    const debug = await import('tickwork/debug');
    await reportEach(
      [file],
      options.json,
      () => measure(debug, file, options),
      (result) => describe(debug, result, file),
    );
  });
