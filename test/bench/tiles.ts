import { readdirSync, readFileSync } from 'node:fs';
import { createRandom } from 'tickwork';
import type { World } from 'tickwork';
import { folderOf } from 'tickwork/level';
import type { FoundLevel } from 'tickwork/level';
import { boardOf, tiles } from 'tickwork/tiles';
import { median, printTable } from './harness.ts';

const SECONDS = 10;
const WARM_UP_LEVELS = 20;

/** Plays with a new random push five times a second, and says how many times real time that ran at. */
function speedOf(world: World): number {
  const random = createRandom(1);
  const start = performance.now();
  for (let push = 0; push < SECONDS * 5; push++) {
    for (const axis of ['mouseX', 'mouseY']) world.setInput(axis, random.range(-8, 8));
    world.step(tiles.tickRate / 5);
  }
  return (SECONDS * 1000) / (performance.now() - start);
}

/** The marbles are invincible, so that they roll for the whole run. */
async function load(found: FoundLevel): Promise<World> {
  return tiles.start(await found.read(), { invincible: true });
}

function spread(values: readonly number[], worst: 'least' | 'most'): Record<string, number> {
  const sorted = values.toSorted((a, b) => (worst === 'most' ? a - b : b - a));
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  return { Levels: values.length, Median: median(values), '95%': at(0.95), Worst: at(1) };
}

export default async function benchmarkTiles(): Promise<void> {
  const top = process.env.TICKWORK_ENIGMA;
  if (!top) return console.log("The tiles benchmark needs Enigma's levels. Set TICKWORK_ENIGMA.");
  const paths = readdirSync(top, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.xml'),
  );
  const folder = folderOf(paths.map((path) => [path, () => readFileSync(`${top}/${path}`)]));

  const browseStart = performance.now();
  const listed = (await tiles.browse?.(folder, paths)) ?? [];
  console.log(
    `\nListing ${paths.length} files took ${Math.round(performance.now() - browseStart)} ms.`,
  );
  const levels = listed.filter(({ name }) => !name.endsWith(' (easy)'));
  for (const found of levels.slice(0, WARM_UP_LEVELS)) speedOf(await load(found));

  const loads: number[] = [];
  const speeds: number[] = [];
  for (const found of levels) {
    const start = performance.now();
    const world = await load(found);
    loads.push(performance.now() - start);
    const { width, height } = boardOf(world).grid;
    if (width <= 20 && height <= 13) speeds.push(speedOf(world));
  }
  printTable('Tiles', [
    { Measure: 'Load, ms', ...spread(loads, 'most') },
    { Measure: 'One screen, times real time', ...spread(speeds, 'least') },
  ]);
}
