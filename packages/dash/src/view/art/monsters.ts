// The monsters that an Animate trigger directs. Each faces right, and is painted at a radius of 10.
import { math } from 'tickwork';
import type { Animation, ImageDescription, ImagePart, Moment } from 'tickwork/render';
import { circle, ellipse, fill, rosette, TURN } from './brush.ts';
import type { Context, Family } from './brush.ts';

/** How fierce a monster is, from -1 asleep through 0 at ease to 1, this long into a clip. */
type Mood = (seconds: number) => number;

const CHANGE_SECONDS = 0.25;

function turning(from: number, to: number): Mood {
  return (seconds) => math.lerp(from, to, Math.min(1, seconds / CHANGE_SECONDS));
}

function swinging(low: number, high: number, perSecond: number): Mood {
  return (seconds) => math.lerp(low, high, (1 - Math.cos(seconds * perSecond * TURN)) / 2);
}

const idle = swinging(0, 0.15, 1);
const fierce = swinging(1, 0.85, 4);
const biting = swinging(0, 1, 1.6);
const rousing = turning(0, 1);
const calming = turning(1, 0);

/** Each monster's clips, by the game's numbers. Any other number is the first. */
const CLIPS = {
  biter: [biting, rousing, calming, idle],
  bat: [
    idle,
    idle,
    idle,
    biting,
    rousing,
    calming,
    turning(0, -1),
    () => -1,
    turning(-1, 0),
    fierce,
  ],
  urchin: [idle, idle, rousing, fierce, biting, rousing, fierce, idle, calming],
};

function moodOf(name: keyof typeof CLIPS, { clip, seconds }: Moment): number {
  return (CLIPS[name][clip] ?? CLIPS[name][0])(seconds);
}

function part(
  radius: number,
  color: 'base' | 'detail',
  shape: () => Path2D,
  animate: Animation = () => {},
): ImagePart {
  const paint = (context: Context): void => {
    context.scale(radius / 10, radius / 10);
    fill(context, shape());
  };
  return { color, paint, animate };
}

function sized(width: number, height: number, parts: readonly ImagePart[]): ImageDescription {
  return { width, height, parts };
}

function biter(radius: number): ImageDescription {
  const jaw =
    (side: number): Animation =>
    (moment) =>
      void moment.pose.orient(side * moodOf('biter', moment) * 28, 1, 1);
  const teeth = 'M2 0 3.2-2.4 4.4 0 5.6-2.4 6.8 0 8-2.4 9.2 0z';
  return sized(radius * 2, radius * 2, [
    part(radius, 'base', () => ellipse(5, 5, -4)),
    part(radius, 'base', () => new Path2D('M-9.5 0A9.5 9.5 0 0 1 9.5 0z'), jaw(1)),
    part(radius, 'base', () => new Path2D('M-9.5 0A9.5 9.5 0 0 0 9.5 0z'), jaw(-1)),
    part(radius, 'detail', () => new Path2D('M2.6 0 3.8 2 5 0 6.2 2 7.4 0 8.4 2 9.3 0z'), jaw(1)),
    part(radius, 'detail', () => new Path2D(`${teeth}M-1 6.5 4.5 4.5Q.5 2.5-1 6.5z`), jaw(-1)),
  ]);
}

/** They narrow to slits in sleep, and widen in anger. */
function eyes(name: keyof typeof CLIPS, radius: number): ImagePart {
  return part(
    radius,
    'detail',
    () => new Path2D(circle(1.4, -1.2, 0) + circle(1.4, 2.8, 0)),
    (moment) => {
      const mood = moodOf(name, moment);
      moment.pose.d = 1 + mood * (mood < 0 ? 0.8 : 0.6);
    },
  );
}

function bat(radius: number): ImageDescription {
  const wings = 'M0 2 5 7 10 3Q7.5 2.5 7-.5 4.5 0 3-3H-3Q-4.5 0-7-.5-7.5 2.5-10 3L-5 7z';
  const flap: Animation = (moment) => {
    const mood = moodOf('bat', moment);
    const awake = Math.min(1, 1 + mood);
    const beat = Math.cos(moment.seconds * TURN * (mood > 0.5 ? 5 : 2.5));
    moment.pose.orient(0, 0.5 + awake / 2, math.lerp(-0.8, beat, awake));
  };
  return sized(radius * 2, radius * 2, [
    part(radius, 'base', () => new Path2D(wings), flap),
    part(
      radius,
      'base',
      () => new Path2D('M-4.5 2-4 7.5-1.5 4.5H1.5L4 7.5 4.5 2A5 5 0 1 0-4.5 2z'),
    ),
    eyes('bat', radius),
  ]);
}

function urchin(radius: number): ImageDescription {
  const spines = (): Path2D =>
    rosette(10, 12, [
      [0, 0.55],
      [0.5, 1],
    ]);
  const bristle: Animation = (moment) => {
    const size = 0.8 + 0.2 * moodOf('urchin', moment);
    moment.pose.orient(moment.seconds * 40, size, size);
  };
  return sized(radius * 2, radius * 2, [
    part(radius, 'base', spines, bristle),
    part(radius, 'base', () => ellipse(6.5)),
    eyes('urchin', radius),
  ]);
}

const MONSTERS: Readonly<Record<string, (radius: number) => ImageDescription>> = {
  biter,
  bat,
  urchin,
};

/** A name and a radius. */
export const monster: Family = (name, radius) => MONSTERS[name](Number(radius));
