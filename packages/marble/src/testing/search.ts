// Finds a run that wins a marble level, by trying short moves from the most promising places reached.
import { createRandom } from 'tickwork';
import type { Random, Replay, Snapshot, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { playerOf } from '../rules/fate.ts';
import { Ball } from '../state/balls.ts';
import { Outlook, Track } from '../state/game.ts';
import { Goal, Lever } from '../state/objects.ts';
import { Position, Power } from '../state/things.ts';
import { cellFlags } from '../terrain/cells.ts';
import { Terrain } from '../terrain/terrain.ts';
import type { TerrainGrid } from '../terrain/terrain.ts';

/** A cell at some height, with the switches in some position, and the ways it has been reached. */
interface Spot {
  readonly distance: number;
  readonly moments: Map<string, Snapshot>;
  tries: number;
}

const WAYS = [-1, 0, 1].flatMap((east) => [-1, 0, 1].map((north) => [east, north])).toSpliced(4, 1);
/** A step goes to a neighbouring cell, and a leap over some. */
const STRIDES = [1, 2, 3, 4, 6].flatMap((length) =>
  WAYS.map(([east, north]) => [east * length, north * length]),
);
const TICKS_A_MOVE = 50;
const MOST_MOMENTS = 24;

/** What it costs to get from a cell to another. Nothing near is ruled out: there may be a pipe or a lift. */
function toll(terrain: TerrainGrid, x: number, y: number, east: number, north: number): number {
  const heightAt = (share: number): number =>
    terrain.heightAt(x + 0.5 + share * east, y + 0.5 + share * north);
  const length = Math.hypot(east, north);
  const climb = heightAt(1) - heightAt(0);
  const deadly = terrain.flags.values[terrain.cellAt(x, y)] & (cellFlags.kill | cellFlags.acid);
  const danger = (deadly ? 10 : 0) + (climb < -2.5 ? 60 : 0);
  if (length >= 2) {
    const clear = [0.2, 0.4, 0.6, 0.8].every((share) => heightAt(share) < heightAt(0) + 0.5);
    return clear && climb < 0.5 ? 4 * length * length + danger : Infinity;
  }
  const blocked = heightAt(0.51) - heightAt(0.49) > 0.3 || climb > 1.2 * length;
  const beside = [
    terrain.heightAt(x + east + 0.5, y + 0.5),
    terrain.heightAt(x + 0.5, y + north + 0.5),
  ];
  if (Math.max(...beside) > Math.max(heightAt(0), heightAt(1)) + 1) return Infinity;
  const overDrop = Math.min(...beside) < Math.min(heightAt(0), heightAt(1)) - 1;
  return length + danger + (overDrop ? 1 : 0) + (blocked ? Math.min(200, 20 * climb * climb) : 0);
}

/** For each cell, the least toll to a goal, and the cell that lies next on that way. */
function chart(world: World): { distances: Float64Array; onwards: Int32Array } {
  const terrain = world.service(Terrain);
  const distances = new Float64Array(terrain.width * terrain.depth).fill(Infinity);
  const onwards = Int32Array.from(distances, (_, cell) => cell);
  const goals = world.query(Goal).entities.map((id) => {
    const { x, y } = world.get(id, Position);
    return terrain.cellAt(x, y);
  });
  for (const cell of goals) distances[cell] = 0;
  const buckets = [goals];
  const longest = Math.max(1.5, 4.5 * world.resource(Track).jump);
  const strides = STRIDES.filter(([east, north]) => Math.hypot(east, north) <= longest);
  for (let distance = 0; distance < buckets.length; distance++) {
    for (const cell of buckets[distance] ?? []) {
      if (distances[cell] < distance) continue;
      for (const [east, north] of strides) {
        const [x, y] = [(cell % terrain.width) - east, Math.floor(cell / terrain.width) - north];
        const from = terrain.cellAt(x, y);
        if (!terrain.has(x, y) || distances[from] <= distance + 2) continue;
        const further = distance + Math.round(2 * toll(terrain, x, y, east, north));
        if (further >= distances[from]) continue;
        distances[from] = further;
        onwards[from] = cell;
        (buckets[further] ??= []).push(from);
      }
    }
  }
  return {
    distances: distances.map((distance) => (distance === Infinity ? 0 : distance / 2)),
    onwards,
  };
}

/** Holds the arrow keys that come nearest to a bearing on the map. */
function press(world: World, east: number, north: number): void {
  const facing = ((world.resource(Outlook).turn + 0.5) * Math.PI) / 2;
  const eighths = Math.round(((Math.atan2(east, north) - facing) * 4) / Math.PI);
  world.setInput('x', Math.round(Math.sin((eighths * Math.PI) / 4)));
  world.setInput('y', -Math.round(Math.cos((eighths * Math.PI) / 4)));
}

/** Steers for the middle of a cell at a speed. Returns whether there is an edge or a wall just ahead. */
function pressTowards(world: World, cell: number, speed: number): boolean {
  const terrain = world.service(Terrain);
  const { x, y } = world.get(playerOf(world), Position);
  const { vx, vy } = world.get(playerOf(world), Ball);
  const [dx, dy] = [(cell % terrain.width) + 0.5 - x, Math.floor(cell / terrain.width) + 0.5 - y];
  const scale = speed / Math.hypot(dx, dy);
  press(world, dx * scale - vx, dy * scale - vy);
  return Math.abs(terrain.heightAt(x + vx / 5, y + vy / 5) - terrain.heightAt(x, y)) > 0.4;
}

function pickSpot(spots: ReadonlyMap<string, Spot>, random: Random): Spot {
  // Sometimes the least tried place will do, however far off it seems.
  const pull = random.pick([1, 1, 0.1, 0]);
  const score = ({ distance, tries }: Spot): number => pull * distance + tries / 2;
  let best: Spot | undefined;
  for (const spot of spots.values()) if (!best || score(spot) < score(best)) best = spot;
  return best as Spot;
}

/**
 * A replay that wins without a death, using only the arrow keys and the jump. It gives up once
 * `keepGoing` says so. A level whose script has callbacks is slow, since each try replays the run.
 */
export function findWin(world: World, keepGoing: () => boolean, seed = 1): Replay | undefined {
  const random = createRandom(seed);
  const attempt = world.resource(Attempt);
  const spots = new Map<string, Spot>();
  world.step();
  const { distances, onwards } = chart(world);
  const terrain = world.service(Terrain);

  /** Keeps the present moment if it is new or quicker. Returns the cell, if the ball is safely on it. */
  const note = (): number | undefined => {
    const { x, y, z } = world.get(playerOf(world), Position);
    const { vx, vy, grounded, piped, floor } = world.get(playerOf(world), Ball);
    if (attempt.outcome !== 'running' || !(grounded || piped) || (!piped && z > floor + 1))
      return undefined;
    const cell = terrain.cellAt(x, y);
    const levers = world.query(Lever).entities.map((id) => world.columns(Power).on[id]);
    const key = [cell, Math.round(z), levers.join('')].join();
    const spot = spots.get(key) ?? { distance: distances[cell], moments: new Map(), tries: 0 };
    spots.set(key, spot);
    const way = [Math.round(vx), Math.round(vy)].join();
    const known = spot.moments.get(way);
    // A later moment is kept now and then, since a platform may have moved on by then.
    if (known ? known.tick > world.tick || random.chance(0.02) : spot.moments.size < MOST_MOMENTS) {
      spot.moments.set(way, world.snapshot());
    }
    return cell;
  };

  while (note() === undefined && attempt.outcome === 'running') world.step(TICKS_A_MOVE);
  while (spots.size > 0 && keepGoing()) {
    const spot = pickSpot(spots, random);
    spot.tries++;
    world.restore(random.pick([...spot.moments.values()]));
    const [guided, leaps, speed] = [random.chance(0.6), random.chance(0.4), random.range(0.7, 5)];
    let cell = note() ?? 0;
    for (let move = 0; move < 25 && attempt.outcome === 'running'; move++) {
      const atEdge = guided && pressTowards(world, onwards[cell], speed);
      if (!guided && (move === 0 || random.chance(0.1)))
        press(world, random.range(-1, 1), random.range(-1, 1));
      world.setInput('jump', leaps && (atEdge || random.chance(0.05)));
      for (let tick = 0; tick < TICKS_A_MOVE && attempt.outcome === 'running'; tick++) world.step();
      cell = note() ?? cell;
    }
    // In a bonus level, dying finishes too.
    if (attempt.outcome === 'finished' && world.get(playerOf(world), Power).on)
      return world.recording();
  }
  return undefined;
}
