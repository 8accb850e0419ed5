import { Command } from 'commander';
import { lintLevel } from 'tickwork/level';
import type { Finding } from 'tickwork/level';
import { loadLevel } from '../open.ts';
import { jsonOption, pickOption } from '../options.ts';
import type { ReadOptions } from '../options.ts';
import { count, FAILURE, reportEach } from '../report.ts';

interface Options extends ReadOptions {
  readonly strict?: boolean;
}

/** A finding, with the place of its first object if it has one. */
interface Problem extends Finding {
  readonly x?: number;
  readonly y?: number;
}

interface Result {
  readonly kit: string;
  readonly name: string;
  readonly problems: readonly Problem[];
}

async function lint(file: string, { pick, strict }: Options): Promise<Result> {
  const { kit, level } = await loadLevel(file, pick);
  const problems = (await lintLevel(level, kit)).map((finding): Problem => {
    if (finding.objects.length === 0) return finding;
    const { x = 0, y = 0 } = level.objects[finding.objects[0]];
    return { ...finding, x, y };
  });
  if (strict && problems.length > 0) process.exitCode = FAILURE;
  return { kit: kit.name, name: level.name, problems };
}

function describe({ name, problems }: Result, file: string): string {
  const places = problems.map(({ x, y = 0 }) =>
    x === undefined ? '' : `${Math.round(x)}, ${Math.round(y)}`,
  );
  const width = places.reduce((widest, place) => Math.max(widest, place.length), 0);
  const lines = problems.map(
    ({ rule, message }, index) => `\n  ${places[index].padStart(width)}  ${message}  [${rule}]`,
  );
  const total = problems.length === 1 ? '1 problem' : `${count(problems.length)} problems`;
  return `${file}: ${name}: ${problems.length === 0 ? 'no problems' : total}${lines.join('')}`;
}

export const lintCommand = new Command('lint')
  .description('List the likely mistakes in levels, such as a trigger aimed at an empty group.')
  .argument('<level...>')
  .option('--strict', 'exit with 1 if there is any problem')
  .addOption(pickOption())
  .addOption(jsonOption())
  .action((files: string[], options: Options) =>
    reportEach(files, options.json, (file) => lint(file, options), describe),
  );
