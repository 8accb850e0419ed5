import { extname } from 'node:path';
import { Command } from 'commander';
import { FileError } from 'tickwork';
import { kits } from 'tickwork/kits';
import { writeLevel } from 'tickwork/level';
import type { Exporter } from 'tickwork/level';
import { writeWhole } from '../files.ts';
import { loadLevel } from '../open.ts';
import { jsonOption, pickOption } from '../options.ts';
import type { ReadOptions } from '../options.ts';
import { reportEach } from '../report.ts';

const native: Exporter = { extension: '.json', write: writeLevel, losses: () => [] };

interface Result {
  readonly output: string;
  /** What the output's format cannot hold. */
  readonly losses: readonly string[];
}

async function convert(input: string, output: string, pick: string | undefined): Promise<Result> {
  const { kit, level } = await loadLevel(input, pick);
  const extension = extname(output).toLowerCase();
  const exporter = [native, ...kit.exporters].find((each) => each.extension === extension);
  if (!exporter) throw new FileError(`A ${kit.name} level cannot be written as ${extension}.`);
  await writeWhole(output, exporter.write(level));
  return { output, losses: exporter.losses(level) };
}

function describe({ output, losses }: Result): string {
  return [`Wrote ${output}`, ...losses.map((loss) => `  left out: ${loss}`)].join('\n');
}

async function knownExtensions(): Promise<string[]> {
  const loaded = await Promise.all(kits.map((entry) => entry.load()));
  const exporters = [native, ...loaded.flatMap((kit) => kit.exporters)];
  return [...new Set(exporters.map(({ extension }) => extension))];
}

export const convertCommand = new Command('convert')
  .description('Write a level in another format.')
  .argument('<in>')
  .argument('<out>', 'its extension decides: .json native, .gmd, or .txt for a raw level string')
  .addOption(pickOption())
  .addOption(jsonOption())
  .action(async (input: string, output: string, { json, pick }: ReadOptions, command: Command) => {
    const known = await knownExtensions();
    if (!known.includes(extname(output).toLowerCase())) {
      command.error(`error: the output's name must end in ${known.join(', ')}`);
    }
    await reportEach([input], json, (file) => convert(file, output, pick), describe);
  });
