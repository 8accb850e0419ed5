import { withDefaults } from 'tickwork';
import type { Values } from 'tickwork';
import type { Pacing, RouteLeg } from 'tickwork/level';
import { timeWarp } from 'tickwork/triggers';
import { kindByName } from '../catalogue/catalogue.ts';
import { PORTAL_SPEEDS } from '../load/song.ts';
import { speeds } from '../player/speeds.ts';
import { settingsFields, speedNames } from '../settings.ts';
import type { DashObject, SpeedName } from '../settings.ts';
import { directionOf, rotateGameplay } from '../triggers/rotate-gameplay.ts';

const HEADINGS = { right: [1, 0], left: [-1, 0], up: [0, 1], down: [0, -1] } as const;
const HALF_PLAYER = 15;

type Heading = keyof typeof HEADINGS;
type Turn = Values<typeof rotateGameplay.fields>;

const unitsPerSecond = (speed: SpeedName): number => speeds[speed].run * 60;
const speedOf = (type: string): SpeedName | undefined => PORTAL_SPEEDS.get(kindByName(type)?.id);
const laneOf = ({ activation }: DashObject): number => activation?.lane ?? 0;

function turnOf({ type, options = {} }: DashObject): Turn | undefined {
  return type === rotateGameplay.name ? withDefaults(rotateGameplay.fields, options) : undefined;
}

/** How far along a heading the player is when it meets an object. A portal is met at its edge. */
function reachOf({ type, x = 0, y = 0, scaleX = 1 }: DashObject, heading: Heading): number {
  const [dx, dy] = HEADINGS[heading];
  const width = speedOf(type) && kindByName(type)?.hitbox?.width;
  return x * dx + y * dy - (width ? (width * Math.abs(scaleX)) / 2 + HALF_PLAYER : 0);
}

/** What is met in each lane, last first. A lane runs the way of the first trigger that leads into it. */
function queuesOf(objects: readonly DashObject[], first: Heading): Map<number, DashObject[]> {
  const headings = new Map([[0, first]]);
  for (const turn of objects.map(turnOf)) {
    if (turn?.changeLane && !headings.has(turn.lane)) headings.set(turn.lane, turn.heading);
  }
  const passed = objects.filter(
    ({ type, activation }) => speedOf(type) || (activation?.by ?? 'position') === 'position',
  );
  const orderOf = ({ activation }: DashObject): number => activation?.order ?? 0;
  const queue = (lane: number, heading: Heading): DashObject[] =>
    passed
      .filter((object) => laneOf(object) === lane)
      .toSorted((a, b) => orderOf(a) - orderOf(b) || reachOf(a, heading) - reachOf(b, heading))
      .toReversed();
  return new Map([...headings].map(([lane, heading]) => [lane, queue(lane, heading)]));
}

/** Follows speed portals, time warps and turns, as if the player met each one in its lane. */
export const pacing: Pacing = {
  guideSpeeds: speedNames.map(unitsPerSecond),
  steers: (type) => type === rotateGameplay.name || type === timeWarp.name || !!speedOf(type),
  route(given, objects) {
    const settings = withDefaults(settingsFields, given);
    if (settings.platformer) return undefined;
    let heading: Heading = directionOf(settings.sideways, settings.reversed);
    let [time, x, y, pace, lane, speed] = [0, 0, HALF_PLAYER, 1, 0, settings.speed];
    const queues = queuesOf(objects, heading);
    const legs: RouteLeg[] = [];
    for (;;) {
      const [dx, dy] = HEADINGS[heading];
      const leg = { time, x, y, dx, dy, speed: unitsPerSecond(speed) * pace, pace, lane };
      const next = queues.get(lane)?.pop();
      if (!next) return [...legs, leg];
      const distance = reachOf(next, heading) - (x * dx + y * dy);
      if (distance > 0) {
        legs.push(leg);
        [time, x, y] = [time + distance / leg.speed, x + dx * distance, y + dy * distance];
      }
      speed = speedOf(next.type) ?? speed;
      if (next.type === timeWarp.name)
        pace = withDefaults(timeWarp.fields, next.options ?? {}).scale;
      const turn = turnOf(next);
      if (turn?.changeLane) lane = turn.lane;
      if (turn && !turn.laneOnly) {
        // How far the player has jumped is unknown, but it will be near the trigger.
        [x, y] = dx === 0 ? [next.x ?? 0, y] : [x, next.y ?? 0];
        heading = turn.heading;
      }
    }
  },
};
