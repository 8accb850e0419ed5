import { Command } from 'commander';
import type { Inspection } from 'tickwork/level';
import { loadLevel } from '../open.ts';
import { jsonOption, pickOption } from '../options.ts';
import type { ReadOptions } from '../options.ts';
import { count, reportEach, table } from '../report.ts';

interface Result extends Inspection {
  readonly kit: string;
  readonly name: string;
}

async function inspect(file: string, pick: string | undefined): Promise<Result> {
  const { kit, level } = await loadLevel(file, pick);
  return { kit: kit.name, name: level.name, ...(await kit.inspect(level)) };
}

function describe(
  { kit, name, objects, details, unsupported, errors }: Result,
  file: string,
): string {
  const lacking = unsupported.map((each) => `${each.what} (${count(each.count)})`);
  return `${file}: ${name}\n${table([
    ['kit', kit],
    ['objects', count(objects)],
    ...Object.entries(details),
    ['unsupported', lacking[0] ?? 'nothing'],
    ...lacking.slice(1).map((line) => ['', line] as const),
    ...errors.map((error) => ['error', error] as const),
  ])}`;
}

export const inspectCommand = new Command('inspect')
  .description('Describe levels, and list what in them is not supported.')
  .argument('<level...>')
  .addOption(pickOption())
  .addOption(jsonOption())
  .action((files: string[], { json, pick }: ReadOptions) =>
    reportEach(files, json, (file) => inspect(file, pick), describe),
  );
