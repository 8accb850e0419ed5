import { FileError } from 'tickwork';
import type { AnyComponent, Attachment, Entity, PartialValues, Values, World } from 'tickwork';
import { animator } from 'tickwork/motion';
import { Attitude, Ball, Marble, Mods, Opponent, Underfoot } from '../state/balls.ts';
import { Track } from '../state/game.ts';
import {
  Bird,
  Cactus,
  Diamond,
  Flag,
  ForceField,
  Fountain,
  Gate,
  Goal,
  Lever,
  Lift,
  Pill,
  Pipe,
  PipeJoint,
  Sign,
  Spike,
  Teleport,
  Zone,
} from '../state/objects.ts';
import { Bounty, Paint, Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import type { Area } from '../terrain/terrain.ts';
import { BIRD_HEIGHT, reachAt } from './hazards.ts';

/** The most objects that a level can make, counting those that have gone. */
export const MOST_OBJECTS = 20_000;

/** The kinds of object that have a bounty, in the order of the numbers that scripts know them by. */
export const bountyKinds = ['player', 'black', 'baby', 'bird', 'cactus', 'flag'] as const;

/** What each of those kinds is worth, unless a level says otherwise. */
export function usualBounties(difficulty: number): Values<typeof Bounty.fields>[] {
  return [
    { points: -100, seconds: 60 - 5 * difficulty },
    { points: 100, seconds: 0 },
    { points: 50, seconds: 5 - 2 * difficulty },
    { points: 100, seconds: 0 },
    { points: 100, seconds: 0 },
    { points: 100, seconds: 0 },
  ];
}

/** A place on the map, and a height. Without one, the object finds its own from the ground. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly z?: number | undefined;
}

type Part = AnyComponent | Attachment;
type Given<C extends AnyComponent> = PartialValues<C['fields']>;

/** Refuses to make an object too many. */
export function checkRoom(world: World): void {
  if (world.entityCount < MOST_OBJECTS) return;
  throw new FileError(`A level can make ${MOST_OBJECTS} objects at most.`);
}

/** The most cells that lifts and gates may move between them, since each is written in every tick. */
const MOST_MOVING_CELLS = 65_536;

function sizeOf({ x0, y0, x1, y1 }: Area): number {
  return (Math.abs(x1 - x0) + 1) * (Math.abs(y1 - y0) + 1);
}

function claimCells(world: World, area: Area): void {
  const track = world.resource(Track);
  if (track.movingCells + sizeOf(area) > MOST_MOVING_CELLS) {
    throw new FileError(`A level's platforms can have ${MOST_MOVING_CELLS} cells at most.`);
  }
  track.movingCells += sizeOf(area);
}

/** Makes an object that is not drawn. */
export function makeHook(world: World, ...parts: readonly Part[]): Entity {
  checkRoom(world);
  return world.spawnNow(Power, ...parts);
}

function make(world: World, { x, y, z }: Spot, height: number, ...parts: readonly Part[]): Entity {
  const position = Position({ x, y, z: z ?? world.service(Terrain).heightAt(x, y) + height });
  return makeHook(world, position, Paint, Bounty, ...parts);
}

function bounty(world: World, kind: (typeof bountyKinds)[number]): Attachment {
  return Bounty(world.resource(Track).bounties[bountyKinds.indexOf(kind)]);
}

function makeBall(world: World, at: Spot, radius: number, ...parts: readonly Part[]): Entity {
  const floor = world.service(Terrain).heightAt(at.x, at.y);
  const ball = Ball({ radius, ownRadius: radius, floor, grounded: true });
  return make(world, at, radius, ball, Underfoot, Mods, Attitude, ...parts);
}

const DARK = Paint({ primary: '#0d0d33', secondary: '#1a1a1a', specular: '#808080' });
const STEEL = Paint({ primary: '#999999', specular: '#4d4d4d' });

/** How each kind of object is made. Scripts and placed objects both come here. */
export const recipes = {
  player(world: World, at: Spot): Entity {
    const paint = Paint({ primary: '#ff3333', secondary: '#1a1a1a', specular: '#808080' });
    return makeBall(world, at, 0.3, Marble, Ball({ bounce: 0.7 }), paint, bounty(world, 'player'));
  },
  black(world: World, at: Spot): Entity {
    return makeBall(world, at, 0.4, Opponent, DARK, bounty(world, 'black'));
  },
  baby(world: World, at: Spot): Entity {
    const weak = Ball({ acceleration: 1, crashLimit: 3 });
    const timid = Opponent({ horizon: 3, flees: true });
    return makeBall(world, at, 0.1, weak, timid, Mods({ dizzy: -1 }), DARK, bounty(world, 'baby'));
  },
  goal(world: World, at: Spot, goal: Given<typeof Goal>): Entity {
    return make(world, at, 0, Goal(goal), Paint({ primary: '#e6cc4d', specular: '#f2e6a6' }));
  },
  flag(world: World, at: Spot, points: number, flag: Given<typeof Flag>): Entity {
    const paint = Paint({ primary: '#8080ff', secondary: '#cccccc' });
    return make(world, at, 0, Flag(flag), paint, bounty(world, 'flag'), Bounty({ points }));
  },
  pill(world: World, at: Spot, pill: Given<typeof Pill>): Entity {
    const { mod = 'speed' } = pill;
    const [radius, primary] = mod === 'extraLife' ? [0.3, '#ffe633'] : [0.2, '#ff3333'];
    return make(
      world,
      at,
      radius,
      Pill({ ...pill, radius }),
      Mods({ [mod]: -1 }),
      Paint({ primary }),
    );
  },
  diamond(world: World, at: Spot): Entity {
    const paint = Paint({ primary: '#b3b3e6', primaryAlpha: 0.7, specular: '#ffffff' });
    return make(world, at, 0.4, Diamond, paint);
  },
  lever(world: World, at: Spot, lever: Given<typeof Lever>): Entity {
    return make(world, at, 0, Lever(lever), Paint({ secondary: '#000000' }));
  },
  teleport(world: World, at: Spot, teleport: Given<typeof Teleport>): Entity {
    const paint = Paint({ primary: '#80b399', secondary: '#ffe666' });
    return make(world, at, 0, Teleport(teleport), paint);
  },
  cactus(world: World, at: Spot, radius: number): Entity {
    const paint = Paint({ primary: '#4dff66', secondary: '#000000' });
    return make(world, at, 0, Cactus({ radius }), paint, bounty(world, 'cactus'));
  },
  spike(world: World, at: Spot, spike: Given<typeof Spike>): Entity {
    const { phase = 0 } = spike;
    const reach = reachAt(phase - Math.floor(phase));
    const paint = Paint({ primary: '#e68066', secondary: '#e6cc80', specular: '#1a1a1a' });
    return make(world, at, 0, Spike({ ...spike, reach }), paint);
  },
  bird(world: World, at: Spot, bird: Given<typeof Bird>): Entity {
    const flight = Bird({ ...bird, fromX: at.x, fromY: at.y });
    const paint = Paint({ primary: '#ffffff', secondary: '#99cce6' });
    return make(world, at, BIRD_HEIGHT, flight, paint, bounty(world, 'bird'));
  },
  forceField(world: World, at: Spot, above: number, field: Given<typeof ForceField>): Entity {
    const paint = Paint({ primary: '#4dff4d', secondary: '#ffffff' });
    return make(world, at, above, ForceField(field), paint);
  },
  pipe(world: World, from: Spot, to: Spot, pipe: Given<typeof Pipe>): Entity {
    const [z0 = 0, z1 = 0] = [from.z, to.z];
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, z: (z0 + z1) / 2 };
    const ends = { x0: from.x, y0: from.y, z0, x1: to.x, y1: to.y, z1 };
    return make(world, middle, 0, Pipe({ ...pipe, ...ends }), STEEL);
  },
  pipeJoint(world: World, at: Spot, radius: number): Entity {
    return make(world, at, 0, PipeJoint({ radius }), STEEL);
  },
  fountain(world: World, at: Spot, fountain: Given<typeof Fountain>): Entity {
    return make(world, at, 0, Fountain(fountain), Paint({ primary: '#6666cc', primaryAlpha: 0.5 }));
  },
  sign(world: World, at: Spot, sign: Given<typeof Sign>): Entity {
    return make(world, at, 2, Sign(sign), Paint({ primary: '#ffffff' }));
  },
  zone(world: World, { x, y }: Spot, zone: Given<typeof Zone>): Entity {
    return makeHook(world, Position({ x, y }), Zone(zone));
  },
  lift(world: World, area: Area, lift: Given<typeof Lift>): Entity {
    claimCells(world, area);
    return makeHook(world, Lift({ ...area, ...lift }));
  },
  gate(world: World, area: Area, from: number, to: number, seconds: number, on: boolean): Entity {
    claimCells(world, area);
    const { entity } = animator(world, {
      from,
      to,
      position: Number(on),
      direction: 0,
      events: false,
    });
    world.addNow(entity, Power({ on }), Gate({ ...area, seconds }));
    world.service(Terrain).level(area, on ? to : from);
    return entity;
  },
};
