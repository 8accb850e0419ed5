import { Command } from 'commander';
import { count, reportEach, table } from '../report.ts';
import { addSimulateOptions, simulate } from '../simulate.ts';
import type { SimulateOptions, Simulation } from '../simulate.ts';

export function describeRun(run: Simulation, file: string): string {
  const reached = run.survived?.toFixed(2).concat(' s') ?? `${Math.floor(run.progress * 100)}%`;
  const headline = run.outcome === 'finished' ? 'finished' : `${run.outcome} at ${reached}`;
  return `${file}: ${headline}\n${table([
    ['ticks', `${count(run.ticks)} (${run.seconds.toFixed(2)} s of play)`],
    ...(run.difficulty === undefined ? [] : [['difficulty', run.difficulty] as const]),
    ['hash', run.hash],
    ['took', `${count(run.loadMs)} ms to load, ${count(run.simulateMs)} ms to simulate`],
    ...run.errors.map((error) => ['error', error] as const),
  ])}`;
}

export const runCommand = addSimulateOptions(new Command('run'))
  .description('Play one attempt without a browser, to the finish or the first death.')
  .argument('<level...>')
  .action((files: string[], options: SimulateOptions, command: Command) => {
    if (files.length > 1 && (options.trace ?? options.record) !== undefined) {
      command.error('error: --trace and --record write one file, so they take one level');
    }
    return reportEach(files, options.json, (file) => simulate(file, options), describeRun);
  });
