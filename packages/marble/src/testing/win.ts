// The program behind `node scripts/win-marble.js`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { writeReplay } from 'tickwork';
import { openLevels } from 'tickwork/level';
import { marble } from '../kit.ts';
import { findWin } from './search.ts';

const entry = {
  name: 'marble',
  reads: 'marble levels',
  load: async () => marble,
  loadView: () => Promise.reject(),
};

/** Searches each level for so many seconds of processor time, and writes its replay into a folder. */
export default async function win(
  seconds: number,
  outDir: string,
  files: readonly string[],
): Promise<void> {
  for (const file of files) {
    const [directory, name] = [dirname(file), basename(file)];
    const folder = {
      list: async () => readdirSync(directory),
      read: (path: string) => readFile(join(directory, path)).catch(() => undefined),
    };
    const { levels } = await openLevels(
      { name, bytes: readFileSync(file), place: { folder, path: name } },
      [entry],
    );
    const world = await marble.start(await levels[0].read());
    const start = process.cpuUsage();
    const replay = findWin(world, () => process.cpuUsage(start).user < seconds * 1e6);
    console.log(`${name}: ${replay ? `won in ${replay.ticks} ticks` : 'not won'}`);
    if (replay)
      writeFileSync(join(outDir, name.replace(/\.\w+$/, '.replay.json')), writeReplay(replay));
    else process.exitCode = 1;
  }
}
