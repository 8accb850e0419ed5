import { resource, withDefaults } from 'tickwork';
import type { PartialValues, Values, World } from 'tickwork';
import type { LevelObject, ObjectType } from 'tickwork/level';
import { Clock, effectiveDelay, effectiveSpeed, sidesOf } from './state.ts';
import { queue, Timelines } from './timelines.ts';
import { moveWalls, wallMotion, wallOrder } from './walls.ts';

/**
 * A level's objects lie on a strip, which is the field unrolled: x is distance from the centre, and
 * each side has a lane of this height, side 0 lying on the x axis.
 */
export const LANE = 30;

const wallFields = {
  thickness: { ...wallOrder.thickness, min: 0, doc: 'How far it reaches to the right.' },
  span: { type: 'u8', default: 1, min: 1, doc: 'How many sides it covers, from its lane up.' },
  ...wallMotion,
  speed: { ...wallMotion.speed, doc: "Multiplies the level's speed." },
} as const;

const patternFields = {
  name: 'text',
  rest: { type: 'f64', default: 300, min: 0, doc: 'The clear distance after its last wall.' },
  fromIncrement: { type: 'u16', doc: 'It is left out until this many increments have passed.' },
  sides: { type: 'u16', doc: 'It is left out unless the field has this many. 0 is any number.' },
  turns: { type: 'bool', default: true, doc: 'It starts on any side, and may be mirrored.' },
} as const;

/** What a level without a script is made of. */
export const objectTypes: readonly ObjectType[] = [
  {
    name: 'wall',
    category: 'walls',
    doc: 'A wall. Its x is its front, and its y the foot of its first lane.',
    options: wallFields,
  },
  {
    name: 'pattern',
    category: 'walls',
    doc: 'Makes one pattern of the walls from here to the next. Patterns come in random order.',
    options: patternFields,
  },
];

type PlacedWall = Values<typeof wallFields> & { readonly x: number; readonly lane: number };
type Pattern = Values<typeof patternFields> & { readonly walls: PlacedWall[] };

/** Which pattern came last, so that it does not come twice running. */
const Dealt = resource('Dealt', { last: { type: 'i32', default: -1 } });

/** The options of a `wall` object, with their defaults. */
export function wallOptions({ options = {} }: LevelObject): Values<typeof wallFields> {
  return withDefaults(wallFields, options as PartialValues<typeof wallFields>);
}

/** The patterns that some objects make. Walls to the left of every marker make one too. */
export function patternsOf(objects: readonly LevelObject[]): Pattern[] {
  const markersFirst = (one: LevelObject, other: LevelObject): number =>
    (one.x ?? 0) - (other.x ?? 0) || Number(one.type === 'wall') - Number(other.type === 'wall');
  const patterns: Pattern[] = [];
  const open = (options: PartialValues<typeof patternFields> = {}): void =>
    void patterns.push({ ...withDefaults(patternFields, options), walls: [] });
  open();
  for (const object of objects.toSorted(markersFirst)) {
    const { type, x = 0, y = 0 } = object;
    if (type === 'pattern') open(object.options);
    if (type !== 'wall') continue;
    patterns.at(-1)?.walls.push({ ...wallOptions(object), x, lane: Math.round(y / LANE) });
  }
  return patterns.filter(({ walls }) => walls.length > 0);
}

function choose(world: World, patterns: readonly Pattern[]): Pattern | undefined {
  const dealt = world.resource(Dealt);
  const { increments } = world.resource(Clock);
  const fitting = patterns.filter(
    ({ fromIncrement, sides }) =>
      fromIncrement <= increments && [0, sidesOf(world)].includes(sides),
  );
  if (fitting.length === 0) return undefined;
  const others = fitting.filter((pattern) => pattern !== patterns[dealt.last]);
  const chosen = world.random.pick(others.length > 0 ? others : fitting);
  dealt.last = patterns.indexOf(chosen);
  return chosen;
}

function mirrored(wall: PlacedWall): PlacedWall {
  const { curve, curveAcceleration, minCurve, maxCurve } = wall;
  const turned = { curve: -curve, curveAcceleration: -curveAcceleration };
  return { ...wall, ...turned, minCurve: -maxCurve, maxCurve: -minCurve };
}

/** Queues one of the patterns on the main timeline. */
export function dealPattern(world: World, patterns: readonly Pattern[]): void {
  const pattern = choose(world, patterns);
  if (!pattern) return;
  const { main } = world.resource(Timelines);
  const firstSide = pattern.turns ? world.random.integer(0, sidesOf(world) - 1) : 0;
  const direction = pattern.turns && world.random.chance(0.5) ? -1 : 1;
  const speed = world.tunablesOf(moveWalls).speed * effectiveSpeed(world);
  const framesPerUnit = effectiveDelay(world) / speed;
  let { x } = pattern.walls[0];
  let end = x;
  for (const wall of pattern.walls) {
    if (wall.x > x) queue.wait(world, main, (wall.x - x) * framesPerUnit);
    x = wall.x;
    end = Math.max(end, x + wall.thickness);
    const order = direction < 0 ? mirrored(wall) : wall;
    for (let lane = wall.lane; lane < wall.lane + wall.span; lane++) {
      queue.wall(world, main, { ...order, side: firstSide + direction * lane }, true);
    }
  }
  queue.wait(world, main, (end - x + pattern.rest) * framesPerUnit);
}
