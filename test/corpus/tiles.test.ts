// Enigma's own levels. The replays in `tiles-replays` were found by `test/support/tiles-bot.ts`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { corpusTable } from '../support/corpus.ts';
import { corpus, enigmaLevels, root } from '../support/paths.ts';

// The build, loaded by Node itself: the test runner's module wrappers make a tick many times slower.
const built = createRequire(import.meta.url);
const { createRandom, Problem, readReplay, writeReplay } = built('tickwork');
const { Attempt, folderOf } = built('tickwork/level');
const { boardOf, tiles } = built('tickwork/tiles');

const ALL_SIDES = 0b1111;
const REPLAYS = `${root}/test/corpus/tiles-replays`;

const paths = enigmaLevels
  ? readdirSync(enigmaLevels, { recursive: true }).filter((path) => /\.(xml|lua)$/.test(path))
  : [];
const folder = folderOf(paths.map((path) => [path, () => readFileSync(`${enigmaLevels}/${path}`)]));

async function modesOf(path) {
  return tiles.findLevels({ name: path, bytes: await folder.read(path), place: { folder, path } });
}

/** The stone that holds an actor's centre, if that is one which it could not have rolled into. */
function wallAround(actor) {
  const stone = actor.board.stoneAt(actor.cell);
  const isWall = stone && !stone.floats && (stone.family.blocks?.(stone, actor, ALL_SIDES) ?? true);
  return isWall && actor.isFree && !actor.is('ghost') ? stone : undefined;
}

/** What goes wrong in ten seconds of random input. */
function faultsOf(world) {
  const board = boardOf(world);
  const random = createRandom(7);
  const faults = new Set();
  world.on(Problem, ({ message }) => faults.add(message));
  // Some levels start a marble inside a stone, or build one over it. None may get there by moving.
  const cells = new Map(board.actors.map((actor) => [actor, actor.cell]));
  for (let tick = 0; tick < 1000; tick++) {
    if (tick % 20 === 0) {
      for (const axis of ['mouseX', 'mouseY']) world.setInput(axis, random.range(-12, 12));
      for (const button of ['use', 'next']) world.setInput(button, random.chance(0.15));
    }
    world.step();
    for (const actor of board.actors) {
      if (!Number.isFinite(actor.x + actor.y + actor.speed))
        faults.add(`${actor.kind.name} is at NaN`);
      const wall = actor.cell !== cells.get(actor) && wallAround(actor);
      cells.set(actor, actor.cell);
      if (wall) faults.add(`${actor.kind.name} is inside ${wall.kind.name}`);
    }
  }
  return [...faults];
}

describe.skipIf(!enigmaLevels || !corpus)("Enigma's levels", () => {
  const files = corpusTable('tiles/worlds.tsv').map(({ file }) => file);

  test('the folder lists the 448 for the old API, and the 73 easy modes', async () => {
    const names = (await tiles.browse(folder, paths)).map(({ name }) => name);
    const easy = names.filter((name) => name.endsWith(' (easy)'));
    expect([names.length - easy.length, easy.length]).toEqual([files.length, 73]);
  });

  test('each runs ten seconds of random input with no error, NaN or marble in a wall', async () => {
    const faults = [];
    for (const file of files) {
      for (const found of await modesOf(file)) {
        const world = await tiles.start(await found.read(), { seed: 3 });
        faults.push(...faultsOf(world).map((fault) => `${file}, ${found.name}: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
  });

  test.each(readdirSync(REPLAYS))('%s wins', async (name) => {
    const level = await (await modesOf(name.replace('.', '/').replace(/json$/, 'xml')))[0].read();
    if (process.env.TICKWORK_SEARCH) {
      const { searchForWin } = await import('../support/tiles-bot.ts');
      const { tiles: fromSource } = await import('tickwork/tiles');
      const found = searchForWin(await fromSource.start(level));
      if (found) writeFileSync(`${REPLAYS}/${name}`, writeReplay(found));
    }
    const replay = readReplay(readFileSync(`${REPLAYS}/${name}`, 'utf8'));
    const world = await tiles.start(level, { seed: replay.seed });
    world.play(replay);
    world.step(replay.ticks - 1);
    expect([replay.tuning, world.resource(Attempt).outcome]).toEqual([[], 'running']);
    world.step();
    expect(world.resource(Attempt).outcome).toBe('finished');
  });
});
