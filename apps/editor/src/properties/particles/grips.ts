import { math } from 'tickwork';
import type { Values } from 'tickwork';
import type { Emitter, Point } from 'tickwork/scene';
import { ink } from '../../canvas/sketch.ts';
import type { Sketch } from '../../canvas/sketch.ts';
import { areaAround } from '../../model/geometry.ts';
import type { Bag } from '../form/slot.ts';

export type Settings = Values<typeof Emitter.fields>;

/** A speed is shown as the way that it goes in this many seconds, and gravity to the same scale. */
const SHOWN_SECONDS = 0.5;
/** The length of an arrow that shows only an angle. */
const ARM = 24;
const ORIGIN = { x: 0, y: 0 };

/** A point, measured from an emitter, whose place stands for some of its settings. */
export interface Grip extends Point {
  readonly label: string;
  readonly color: string;
  /** The settings that would put it at a place. */
  at(place: Point): Bag;
}

const lengthOf = ({ x, y }: Point): number => Math.hypot(x, y);
const angleOf = ({ x, y }: Point): number => Math.round(Math.atan2(-y, x) / math.DEGREE) + 0;
const whole = (value: number): number => math.clamp(Math.round(value), -1e5, 1e5) + 0;

function towards(degrees: number, length: number): Point {
  return {
    x: Math.cos(degrees * math.DEGREE) * length,
    y: -Math.sin(degrees * math.DEGREE) * length,
  };
}

function reachOf({ mode, speed }: Settings): number {
  return mode === 'gravity' && speed !== 0 ? speed * SHOWN_SECONDS : ARM;
}

/** The grips of an emitter in its present mode. */
export function gripsOf(settings: Settings): Grip[] {
  const { mode, angle, angleSpread } = settings;
  const flies = mode === 'gravity';
  const aim: Grip = {
    ...towards(angle, reachOf(settings)),
    label: flies ? 'Angle and speed' : 'Angle',
    color: ink.warning,
    at: (to) => ({
      angle: angleOf(to),
      ...(flies && { speed: whole(lengthOf(to) / SHOWN_SECONDS) }),
    }),
  };
  const fan: Grip = {
    ...towards(angle + angleSpread, reachOf(settings) * 0.6),
    label: 'Angle spread',
    color: '#ff9a4d',
    at: (to) => ({
      angleSpread: whole(Math.abs(((((angleOf(to) - angle) % 360) + 540) % 360) - 180)),
    }),
  };
  if (!flies) {
    const [start, end] = [
      { x: -settings.startRadius, y: 0 },
      { x: 0, y: -settings.endRadius },
    ];
    return [
      {
        ...start,
        label: 'Start radius',
        color: ink.good,
        at: (to) => ({ startRadius: whole(lengthOf(to)) }),
      },
      {
        ...end,
        label: 'End radius',
        color: ink.accent,
        at: (to) => ({ endRadius: whole(lengthOf(to)) }),
      },
      fan,
      aim,
    ];
  }
  const area: Grip = {
    x: -Math.abs(settings.spreadX),
    y: Math.abs(settings.spreadY),
    label: 'Starting area',
    color: ink.good,
    at: ({ x, y }) => ({ spreadX: whole(Math.abs(x)), spreadY: whole(Math.abs(y)) }),
  };
  const gravity: Grip = {
    x: settings.gravityX * SHOWN_SECONDS ** 2,
    y: settings.gravityY * SHOWN_SECONDS ** 2,
    label: 'Gravity',
    color: ink.accent,
    at: ({ x, y }) => ({
      gravityX: whole(x / SHOWN_SECONDS ** 2),
      gravityY: whole(y / SHOWN_SECONDS ** 2),
    }),
  };
  return [area, gravity, fan, aim];
}

/** Draws what the grips stand for, round the origin. */
export function drawGuides(sketch: Sketch, settings: Settings): void {
  const [first, second, fan, aim] = gripsOf(settings);
  if (settings.mode === 'gravity') {
    sketch.rect(areaAround(ORIGIN, first.x, first.y), { color: first.color, width: 1 });
    sketch.line(ORIGIN, second, { color: second.color });
  } else {
    for (const grip of [first, second])
      sketch.circle(ORIGIN, lengthOf(grip), { color: grip.color, width: 1 });
  }
  const spread = Math.min(Math.abs(settings.angleSpread), 180);
  const arc = Array.from({ length: 49 }, (_, i) =>
    towards(settings.angle + spread * (i / 24 - 1), reachOf(settings) * 0.6),
  );
  sketch.path(arc, { color: fan.color, width: 1 });
  sketch.line(ORIGIN, aim, { color: aim.color });
}

/** How far from the emitter a view must reach to hold its grips and most of its particles. */
export function extentOf(settings: Settings): number {
  const { mode, speed, life, startSize, endSize } = settings;
  const flight = mode === 'gravity' ? Math.abs(speed * life) * 0.7 : 0;
  const grips = gripsOf(settings).map(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)));
  return 1.25 * Math.max(40, flight, startSize, endSize, ...grips);
}
