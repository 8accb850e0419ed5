import { ok, strictEqual } from 'node:assert';
import { createWorld } from 'tickwork';
import { loadLua } from 'tickwork/script/lua';
import { polyWall, PolyNode, WallShape } from 'tickwork/hexagon';
import type { PolyWall } from 'tickwork/hexagon';
import { polyWallLibrary } from '../../packages/hexagon/src/polywall/lua/index.ts';
import { compare, printTable } from './harness.ts';

const LAYERS = 10;
const WALLS = 10_000;
/** So slow that no wall reaches the centre and is culled. */
const SPEED = 0.1;
const FRAMES = 0.25;

function typed(name: string, ticks: number, prepare: (root: PolyWall) => void = () => {}) {
  const world = createWorld();
  const root = polyWall(world).new({ speed: SPEED });
  root.template(0, LAYERS);
  root.regularize(0, LAYERS);
  for (let ring = 0; ring < WALLS / LAYERS; ring++) root.sWall(1, { position: 600 + ring });
  prepare(root);
  function run(): void {
    for (let tick = 0; tick < ticks; tick++) root.run(1, FRAMES);
  }
  return { name, ticks, run, world };
}

async function scripted(name: string, ticks: number, prepare = '') {
  const world = createWorld();
  const lua = (await loadLua()).create();
  polyWallLibrary.run({ world, lua });
  const source = `
    local root = PolyWall:new(nil, ${SPEED})
    root:template(0, ${LAYERS})
    root:regularize(0, ${LAYERS})
    for ring = 0, ${WALLS / LAYERS - 1} do root:sWall(1, nil, nil, 600 + ring) end
    ${prepare}
    function onUpdate(frames) root:run(1, frames) end`;
  lua.run(source, 'walls.lua');
  function run(): void {
    for (let tick = 0; tick < ticks; tick++) lua.call('onUpdate', FRAMES);
  }
  return { name, ticks, run, world };
}

function eachWall(root: PolyWall) {
  return [...root.L.values()].flatMap((layer) => layer.W);
}

export default async function walls(): Promise<void> {
  const cases = [
    typed('No functions', 40),
    await scripted('No functions, from Lua', 40),
    typed('Each wall its own colour', 5, (root) => {
      eachWall(root).forEach((wall, index) => wall.vertex.chsetalpha(index % 256));
    }),
    typed('Each wall its own angle', 5, (root) => {
      eachWall(root).forEach((wall, index) => wall.angle.offset.set(index / 100));
    }),
    typed('A defined speed', 5, (root) => root.speed.define(() => SPEED)),
    typed('A cartesian transformation', 5, (root) => {
      root.vertex.cartset((corner) => void (corner.y /= 2));
    }),
    typed('All three transformations', 3, (root) => {
      root.vertex.polset((corner) => void (corner.angle += corner.radius / 1000));
      root.vertex.cartset((corner) => void (corner.y /= 2));
      root.vertex.colset((corner) => void (corner.alpha = 255 - corner.radius / 8));
    }),
    await scripted(
      'All three, written in Lua',
      1,
      `root.vertex:polset(function(radius, angle) return radius, angle + radius / 1000 end)
      root.vertex:cartset(function(x, y) return x, y / 2 end)
      root.vertex:colset(function(r, g, b, a, radius) return r, g, b, 255 - radius / 8 end)`,
    ),
  ];
  const timings = await compare(cases, { rounds: 15, warmUps: 3 });
  for (const { world } of cases) {
    // Every wall is still there, and the outermost has come in from where it began.
    const { position } = world.get(world.query(WallShape).entities.at(-1), WallShape);
    ok(position > 1000 && position < 1599);
    strictEqual(world.countOf(PolyNode), WALLS + 2 * (LAYERS + 2));
  }
  printTable(
    `PolyWall's run, with ${WALLS.toLocaleString('en')} walls in ${LAYERS} layers`,
    timings.map(({ name, ms }, index) => ({
      Walls: name,
      'Million updates a second': (WALLS * cases[index].ticks) / ms / 1000,
      'ms a run': ms / cases[index].ticks,
    })),
  );
}
