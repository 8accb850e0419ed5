import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Problem } from 'tickwork';
import { CustomWall, hexagon } from 'tickwork/hexagon';
import { Attempt } from 'tickwork/level';
import { loadLevel } from '../apps/cli/src/open.ts';
import { root, scratchFolder } from './support/paths.ts';

const manual = readFileSync(join(root, 'docs/polywall.md'), 'utf8');
const [, sample] = /```lua\n([^]*?)```/.exec(manual);

async function start(level, options) {
  const world = await hexagon.start(level, options);
  const problems = [];
  world.on(Problem, ({ message }) => problems.push(message));
  return { world, problems };
}

function ownLevel(source) {
  const files = { 'main.lua': source };
  const settings = { script: 'main.lua' };
  return { kit: 'hexagon', name: 'Layers', settings, channels: [], objects: [], files };
}

test("the manual's script runs in a level of our own, and rewinds", async () => {
  const { world, problems } = await start(ownLevel(sample), { invincible: true });
  world.step(300);
  const snapshot = world.snapshot();
  world.step(300);
  const hash = world.hash();
  world.restore(snapshot);
  world.step(300);
  expect([world.hash(), problems]).toEqual([hash, []]);
  expect(world.query(CustomWall).entities.length).toBeGreaterThan(5);
});

test.each([
  ['sWall', 'died'],
  ['dWall', 'died'],
  ['nWall', 'running'],
])('a ring of %s leaves the run %s', async (maker, outcome) => {
  const { world, problems } = await start(
    ownLevel(`
      u_execDependencyScript('library_polywall', 'polywall', 'syyrion', 'master.lua')
      local ring = PolyWall:new()
      ring:template(0, 6)
      ring:regularize(0, 6)
      ring:${maker}(1, 40, 5, 200)
      function onUpdate(frames) ring:run(1, frames) end`),
  );
  world.step(240);
  expect([world.resource(Attempt).outcome, problems]).toEqual([outcome, []]);
});

function writePacks(files) {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  return folder;
}

const library = (name) => ({
  disambiguator: `library_${name}`,
  name,
  author: 'syyrion',
  version: 9999,
});

const pack = {
  'mine/pack.json': {
    disambiguator: 'mine',
    name: 'mine',
    author: 'Tickwork',
    dependencies: [library('polywall'), library('slider')],
  },
  'mine/Levels/one.json': { id: 'one', styleId: 'plain', luaFile: 'Scripts/one.lua' },
  'mine/Styles/plain.json': { id: 'plain' },
  'mine/Scripts/one.lua': `
    u_execDependencyScript('library_slider', 'slider', 'syyrion', 'master.lua')
    u_execDependencyScript('library_polywall', 'polywall', 'syyrion', 'master.lua')
    local root = PolyWall:new(THICKNESS)
    root:sWall(0, nil, 0, SliderTarget:new(1, nil, 500):getValue())
    root:run(0, 0)`,
};

test.each([
  ['alone', {}, 540],
  [
    'beside an extbase pack, whose globals it gets, and a polywall pack, which is not run',
    {
      'extbase/pack.json': library('extbase'),
      'extbase/Scripts/utils.lua': 'THICKNESS = 25',
      'polywall/pack.json': library('polywall'),
      'polywall/Scripts/master.lua': 'error("the original ran")',
    },
    525,
  ],
])('a pack is served both libraries %s', async (_, siblings, tail) => {
  const folder = writePacks({ ...pack, ...siblings });
  const { level } = await loadLevel(join(folder, 'mine/Levels/one.json'));
  const { world, problems } = await start(level);
  world.step();
  expect(problems).toEqual([]);
  const walls = world.query(CustomWall).entities.map((id) => world.get(id, CustomWall));
  expect(walls).toMatchObject([{ x0: 500, x3: tail }]);
});
