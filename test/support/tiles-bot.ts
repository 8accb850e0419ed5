// Wins simple tiles levels through the input alone, so that what it does can be kept as a replay.
import { createRandom } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { boardOf } from 'tickwork/tiles';

const WAYS = [0, 1, 2, 3];
/** Ticks between changes of input, which keeps a replay short. */
const BEAT = 6;
const CRUISING_SPEED = 3.5;
const RAMMING_SPEED = 7;
const LETHAL = /deathStone|quake|thief|knight|hazard|flame|landmine/;
const WORTH_A_HIT =
  /witch|coinSlot|lock|drive|wood|movable|reakable|mpulse|rror|prism|puzzle|turnstileArm|yinYang|shogun|swap/;

const isRunning = (world) => world.resource(Attempt).outcome === 'running';

function hold(world, x, y, ticks) {
  world.setInput('mouseX', Math.round(x) + 0);
  world.setInput('mouseY', Math.round(y) + 0);
  for (let tick = 0; tick < ticks && isRunning(world); tick++) world.step();
}

/** Steers the marble towards a cell's middle for one beat. */
function steer(marble, cell, speed) {
  const { board } = marble;
  const dx = board.columnOf(cell) + 0.5 - marble.x;
  const dy = board.rowOf(cell) + 0.5 - marble.y;
  const scale = Math.min(speed / (Math.hypot(dx, dy) || 1), 8);
  const grip = board.floorAt(marble.cell).number('mousefactor') * marble.number('mouseforce') || 1;
  const pixels = (wanted, speed) =>
    Math.max(-40, Math.min(40, ((wanted - speed) * 2 + speed * 0.4) / grip));
  hold(board.world, pixels(dx * scale, marble.vx), pixels(dy * scale, marble.vy), BEAT);
}

function canEnter(marble, cell, way) {
  const { board } = marble;
  const [floor, item, stone] = [board.floorAt(cell), board.itemAt(cell), board.stoneAt(cell)];
  if (!floor || board.cells.beam[cell] || LETHAL.test(item?.family.name)) return false;
  if (
    /abyss|water/.test(floor.family.name) ||
    (floor.family.name === 'bridge' && floor.state !== 'closed')
  )
    return false;
  return !stone || stone.family.blocks?.(stone, marble, 1 << ((way + 2) % 4)) === false;
}

/** For each cell that the marble can reach, the cell before it. The nearest come first. */
function explore(marble) {
  const before = new Map([[marble.cell, -1]]);
  for (const cell of before.keys()) {
    for (const way of WAYS) {
      const next = marble.board.step(cell, way);
      if (!before.has(next) && canEnter(marble, next, way)) before.set(next, cell);
    }
  }
  return before;
}

/** Rolls to a cell, and then rams the stone in another, if one is given. */
function go(marble, cell, stoneCell) {
  const { world } = marble.board;
  for (let beats = 0; marble.cell !== cell; beats++) {
    const before = explore(marble);
    if (!before.has(cell) || beats > 400 || !isRunning(world)) return;
    let next = cell;
    while (before.get(next) !== marble.cell) next = before.get(next);
    steer(marble, next, CRUISING_SPEED);
  }
  for (let beats = 0; beats < 3; beats++) steer(marble, cell, CRUISING_SPEED);
  if (stoneCell === undefined) return;
  for (let beats = 0; beats < 2; beats++) steer(marble, stoneCell, RAMMING_SPEED);
}

/** Opens the oxyds that it can reach. While it can reach no pair, it tries other things at random. */
function openOxyds(world, random, ticks) {
  const board = boardOf(world);
  while (isRunning(world) && world.tick < ticks) {
    const marble = board.actors.find(({ player }) => player === board.players.current);
    const cells = [...explore(marble).keys()];
    const hits = cells.flatMap((cell) =>
      WAYS.map((way) => ({ cell, stone: board.stoneAt(board.step(cell, way)) })),
    );
    const oxyds = hits.filter(
      ({ stone }) => stone?.family.name === 'oxyd' && stone.state !== 'paired',
    );
    const shut = oxyds.filter(({ stone }) => stone.state.startsWith('clos'));
    const twinsOf = ({ stone }) =>
      oxyds.filter((other) => other.stone !== stone && other.stone.variant === stone.variant);
    const oxyd =
      shut.find((each) => twinsOf(each).some(({ stone }) => stone.state.startsWith('open'))) ??
      shut.find((each) => twinsOf(each).length > 0);
    const others = [
      ...shut,
      ...hits.filter(({ stone }) => WORTH_A_HIT.test(stone?.family.name)),
      ...cells.filter((cell) => board.itemAt(cell)).map((cell) => ({ cell })),
    ];
    const goal = oxyd ?? (others.length > 0 ? random.pick(others) : { cell: marble.cell });
    go(marble, goal.cell, goal.stone?.cell);
    hold(world, 0, 0, 1);
  }
}

/** How far the small balls are from hollows of their own. */
function unrest(board, hollows) {
  const free = new Set(hollows);
  let sum = 0;
  for (const ball of board.actors.filter(({ family }) => family.name === 'smallBall')) {
    const [nearest] = [...free].toSorted((a, b) => ball.distanceTo(a) - ball.distanceTo(b));
    free.delete(nearest);
    const distance = nearest ? ball.distanceTo(nearest) : 0;
    sum += ball.isRolling ? Math.sqrt(distance) + (distance < 0.3 ? 0 : 2) : 100;
  }
  return sum;
}

/** Tries some nudges from a snapshot, and keeps the one that leaves the balls best placed. */
function meditate(world, random, ticks) {
  const board = boardOf(world);
  const hollows = board.tagged(world.components.find(({ name }) => name === 'Hollow'));
  const nudge = ([x, y, length]) => (hold(world, x, y, length), hold(world, 0, 0, 110));
  while (isRunning(world) && world.tick < ticks) {
    const start = world.snapshot();
    const tries = Array.from({ length: 16 }, () => {
      const strength = random.pick([0.7, 1.5, 4]);
      const push = [
        random.range(-strength, strength),
        random.range(-strength, strength),
        random.integer(5, 60),
      ];
      nudge(push);
      const score = unrest(board, hollows);
      world.restore(start);
      return { push, score };
    });
    nudge(tries.reduce((best, each) => (each.score < best.score ? each : best)).push);
  }
}

/** Plays a world for some ticks at most. Returns its replay if that won. */
export function searchForWin(world, ticks = 6000) {
  const isMeditation = boardOf(world).actors.some(
    ({ family, player }) => family.name === 'smallBall' && player === 0,
  );
  (isMeditation ? meditate : openOxyds)(world, createRandom(world.seed), ticks);
  return world.resource(Attempt).outcome === 'finished' ? world.recording() : undefined;
}
