// Enigma's own levels. The replays in `tiles-replays` were found by `test/support/tiles-bot.ts`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { built, corpusTable } from '../support/corpus.ts';
import { corpus, enigmaLevels, root } from '../support/paths.ts';

const { createRandom, plugin, Problem, readReplay, system, writeReplay } = built('tickwork');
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
  const stone = actor.board.stoneAt(actor.board.cellAt(actor.x, actor.y));
  const isWall = stone && !stone.floats && (stone.family.blocks?.(stone, actor, ALL_SIDES) ?? true);
  return isWall && actor.isFree && !actor.is('ghost') ? stone : undefined;
}

/** Some levels start a marble inside a stone, or build one over it. None may get there by moving. */
function watchActors(faults) {
  const cells = new Map();
  const check = system('check', {
    stage: 'physics',
    after: ['roll'],
    run({ world }) {
      for (const actor of boardOf(world).actors) {
        if (!Number.isFinite(actor.x + actor.y + actor.speed))
          faults.add(`${actor.kind.name} is at NaN`);
        const wall = actor.cell !== (cells.get(actor) ?? actor.cell) && wallAround(actor);
        if (wall) faults.add(`${actor.kind.name} is inside ${wall.kind.name}`);
        cells.set(actor, actor.cell);
      }
    },
  });
  return plugin('watch', { systems: [check] });
}

/** What goes wrong in ten seconds of random input. */
async function faultsOf(level) {
  const faults = new Set();
  const world = await tiles.start(level, { seed: 3, plugins: [watchActors(faults)] });
  const random = createRandom(7);
  world.on(Problem, ({ message }) => faults.add(message));
  for (let turn = 0; turn < 50; turn++) {
    for (const axis of ['mouseX', 'mouseY']) world.setInput(axis, random.range(-12, 12));
    for (const button of ['use', 'next']) world.setInput(button, random.chance(0.15));
    world.step(20);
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
        const own = await faultsOf(await found.read());
        faults.push(...own.map((fault) => `${file}, ${found.name}: ${fault}`));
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
