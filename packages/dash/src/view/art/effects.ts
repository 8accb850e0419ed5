// The animated objects. Each design paints one frame in a square from -1 to 1.
import type { ImagePart } from 'tickwork/render';
import { scatter } from 'tickwork/scene';
import { FRAMES } from '../../catalogue/looks/animated.ts';
import { ellipse, fill, polygon, rosette, stroke, TURN, white, withStops } from './brush.ts';
import type { Context, Family, Vertex } from './brush.ts';

/** `core` is for the smaller shape inside, which takes the detail colour. */
type Design = (context: Context, phase: number, core: boolean) => void;

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Rises from nothing and sinks again, over a phase. */
function swell(phase: number): number {
  return Math.sin(phase * Math.PI);
}

function surface(phase: number): Path2D {
  const crest = times(17, (i): Vertex => [
    i / 8 - 1,
    0.55 + 0.4 * Math.sin((i / 16 + phase) * TURN),
  ]);
  return polygon([...crest, [1, -1], [-1, -1]]);
}

const fire: Design = (context, phase, core) => {
  for (let tongue = -1; tongue <= 1; tongue++) {
    const beat = (phase + tongue * 0.37) * TURN;
    const size = (core ? 0.55 : 1) * (tongue === 0 ? 1 : 0.68);
    const x = tongue * (core ? 0.22 : 0.42);
    const tip = -1 + size * (1.75 + 0.25 * Math.sin(beat * 2));
    const lean = x + 0.3 * size * Math.sin(beat);
    const side = 1.1 * size;
    fill(context, new Path2D(`M${x} -1Q${x - side} -.8 ${lean} ${tip}Q${x + side} -.8 ${x} -1`));
  }
};

const bolt: Design = (context, phase, core) => {
  const frame = Math.floor(phase * FRAMES);
  const kinks = times(7, (i): Vertex => [(i - 3) / 4, scatter(frame * 8 + i) * 1.3 - 0.65]);
  const path: Vertex[] = [[-1, 0], ...kinks, [1, 0]];
  const edge = (side: number): Vertex[] => path.map(([x, y]) => [x, y + side * (core ? 0.1 : 0.3)]);
  fill(context, polygon([...edge(1), ...edge(-1).toReversed()]));
};

const burst: Design = (context, phase, core) => {
  const reach = 1 - (1 - phase) ** 3;
  const star = rosette(reach * (core ? 0.7 : 1), 9, [
    [0, 0.62],
    [0.5, 1],
  ]);
  star.addPath(ellipse(reach * phase ** 2 * (core ? 0.43 : 0.62)));
  fill(context, star, white(Math.min(1, 3 * (1 - phase))));
};

const smoke: Design = (context, phase, core) => {
  for (let puff = 0; puff < 4; puff++) {
    const age = (phase + puff / 4) % 1;
    const radius = swell(age) * (core ? 0.24 : 0.42);
    fill(context, ellipse(radius, radius, scatter(puff) - 0.5, age * 1.6 - 0.8));
  }
};

const splash: Design = (context, phase, core) => {
  for (let drop = -2; drop <= 2; drop++) {
    const radius = (1 - phase) * (core ? 0.12 : 0.24);
    const y = swell(phase) * (1.5 - Math.abs(drop) * 0.4) - 0.76;
    fill(context, ellipse(radius, radius, drop * 0.45 * phase, y));
  }
};

const slash: Design = (context, phase, core) => {
  const bulge = 2.4 - swell(phase) * (core ? 0.6 : 1.4);
  context.clip(
    polygon([
      [-1, 1 - phase * 5],
      [1, 1 - phase * 5],
      [1, 4 - phase * 5],
      [-1, 4 - phase * 5],
    ]),
  );
  fill(context, new Path2D(`M-.8 1Q2.4 0 -.8 -1Q${bulge} 0 -.8 1`));
};

const stripes: Design = (context, phase, core) => {
  if (!core) return context.fillRect(-2, -2, 4, 4);
  for (let x = phase - 3; x < 2; x++) {
    fill(
      context,
      polygon([
        [x, -1],
        [x + 0.5, -1],
        [x + 1.5, 1],
        [x + 1, 1],
      ]),
    );
  }
};

const designs: Readonly<Record<string, Design>> = {
  fire,
  bolt,
  burst,
  smoke,
  splash,
  slash,
  stripes,
  comet(context, phase, core) {
    context.rotate(TURN / 4);
    fire(context, phase, core);
  },
  waves: (context, phase) => fill(context, surface(phase)),
  mist(context, phase) {
    const fading = withStops(context.createLinearGradient(0, -1, 0, 1), [white(0), white(0.6)]);
    fill(context, surface(phase), fading);
  },
  fall(context, phase) {
    context.fillStyle = white(0.8);
    context.fillRect(-2, -2, 4, 4);
    for (let streak = 0; streak < 8; streak++) {
      const y = ((scatter(streak >> 1) + 1 - phase) % 1) * 2 - (streak % 2) * 2;
      fill(context, ellipse(0.12, 0.6, (streak >> 1) / 2 - 0.75, y));
    }
  },
  ring: (context, phase) => stroke(context, ellipse(phase * 0.94), 0.12, white(1 - phase)),
  disc: (context, phase) => fill(context, ellipse(phase), white(1 - phase)),
  shine(context, phase, core) {
    const star = rosette(swell(phase) * (core ? 0.5 : 1), 4, [
      [0, 1],
      [0.5, 0.22],
    ]);
    fill(context, star);
  },
  streak: (context, phase, core) =>
    fill(
      context,
      ellipse(swell(phase) * 0.6, (1 - phase) * (core ? 0.25 : 0.6), phase * 1.4 - 0.7),
    ),
  drip: (context, phase, core) =>
    fill(context, ellipse(core ? 0.15 : 0.35, 0.08 + phase * 0.1, 0, 0.9 - phase ** 2 * 1.7)),
};

const ONE_COLOR = new Set(['waves', 'mist', 'fall', 'ring', 'disc']);

const flash: Design = (context, phase) => {
  const light = context.createRadialGradient(0, 0, 0, 0, 0, 1);
  fill(context, ellipse(1), withStops(light, [white((1 - phase) ** 2), white(0)]));
};

/** A design, a width and a height. */
export const effect: Family = (name, ...size) => {
  const [width, height] = size.map(Number);
  const partOf = (design: Design, core: boolean): ImagePart => ({
    color: core ? 'detail' : 'base',
    frames: FRAMES,
    paint(context, _pixelsPerUnit, phase = 0) {
      context.scale(width / 2, height / 2);
      design(context, phase, core);
    },
  });
  const parts = [partOf(designs[name], false)];
  if (!ONE_COLOR.has(name)) parts.push(partOf(designs[name], true));
  if (name === 'burst') parts.push({ ...partOf(flash, false), additive: true, glow: true });
  return { width, height, parts };
};
