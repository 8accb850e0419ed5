import type { Animation, ImagePart } from 'tickwork/render';
import { scatter } from 'tickwork/scene';
import {
  ellipse,
  fill,
  polygon,
  pulsing,
  rim,
  rosette,
  stroke,
  TURN,
  upward,
  white,
  withStops,
} from './brush.ts';
import type { Context, Family } from './brush.ts';
import { toothedWheel, turning } from './hazards.ts';
import { paintShape } from './shapes.ts';

/** A lamp on a post, by the post's height. */
const rod: Family = (up) => {
  const height = Number(up);
  const post = (context: Context): void =>
    fill(
      context,
      polygon([
        [-2, -height / 2],
        [2, -height / 2],
        [0.6, height / 2],
        [-0.6, height / 2],
      ]),
      '#000',
    );
  const beat = pulsing(0.5);
  const animate: Animation = (moment) => {
    beat(moment);
    moment.pose.y = height / 2 + 7;
  };
  const lamp: ImagePart = {
    animate,
    margin: 6,
    additive: true,
    paint: (context) => fill(context, ellipse(6)),
  };
  return { width: 6, height, parts: [{ paint: post }, lamp] };
};

/** Width and height. */
const chain: Family = (across, up) => {
  const [width, height] = [Number(across), Number(up)];
  const links = Math.round(height / 16);
  const pitch = (height - 8) / links;
  const paint = (context: Context): void => {
    context.fillStyle = upward(context, height, white(0.9), white(0.35));
    paintShape(context, 'dome', width, 7, 0, 3.5 - height / 2);
    for (let i = 0; i < links; i++) {
      paintShape(
        context,
        'chainLink',
        width * (i % 2 === 0 ? 0.5 : 0.25),
        pitch + 3,
        0,
        6 + (i + 0.5) * pitch - height / 2,
      );
    }
  };
  return { width, height, paint };
};

/** The outline of a skyline's pieces, their width, and how much of it they cover. */
const SKYLINES: Readonly<Record<string, readonly [outline: string, pitch: number, cover: number]>> =
  {
    crystals: ['triangle', 14, 1.7],
    bricks: ['square', 18, 0.9],
    bars: ['square', 9, 0.7],
    clouds: ['dome', 24, 1.8],
  };

/** Style, width, height: a translucent row of pieces, tallest in the middle. */
const skyline: Family = (style, across, up) => {
  const [width, height] = [Number(across), Number(up)];
  const [outline, pitch, cover] = SKYLINES[style];
  const count = Math.max(3, Math.round(width / pitch) - 1);
  const step = width / (count - 1 + cover);
  const paint = (context: Context): void => {
    context.fillStyle = upward(context, height, white(0.12), white(0.6));
    for (let i = 0; i < count; i++) {
      const tall =
        height * Math.sin(((i + 1) / (count + 1)) * Math.PI) * (0.55 + 0.45 * scatter(i + count));
      paintShape(
        context,
        outline,
        step * cover,
        tall,
        (i - (count - 1) / 2) * step,
        (tall - height) / 2,
      );
    }
  };
  return { width, height, paint };
};

const WHEELS: Readonly<Record<string, (context: Context, radius: number) => void>> = {
  geared: (context, radius) => paintHollow(context, toothedWheel('geared', radius), radius),
  spiked: (context, radius) => paintHollow(context, toothedWheel('spiked', radius), radius),
  hexagonal: (context, radius) =>
    rim(context, rosette(radius, 6, [[0, 1]]), radius * 0.15, white(0.7)),
  puffy(context, radius) {
    const puffs = rosette(radius, 9, [
      [0, 0.82],
      [0.2, 0.96],
      [0.5, 1],
      [0.8, 0.96],
    ]);
    fill(
      context,
      puffs,
      withStops(context.createRadialGradient(0, 0, 0, 0, 0, radius), [
        white(0),
        white(0.1),
        white(0.6),
      ]),
    );
  },
  spoked(context, radius) {
    rim(context, ellipse(radius), radius * 0.12, white(0.7));
    fill(
      context,
      rosette(radius * 0.88, 6, [
        [0, 1],
        [0.08, 1],
        [0.54, 0.15],
      ]),
      white(0.7),
    );
  },
  split(context, radius) {
    const middle = radius * 0.94;
    context.setLineDash([(middle * TURN) / 6, (middle * TURN) / 12]);
    stroke(context, ellipse(middle), radius * 0.1);
  },
  rays(context, radius) {
    const light = withStops(context.createRadialGradient(0, 0, 0, 0, 0, radius), [
      white(0.6),
      white(0),
    ]);
    fill(
      context,
      rosette(radius, 8, [
        [0, 1],
        [0.3, 1],
        [0.65, 0],
      ]),
      light,
    );
  },
};

function paintHollow(context: Context, shape: Path2D, radius: number): void {
  shape.addPath(ellipse(radius * 0.45));
  fill(context, shape, white(0.6));
}

/** Style and radius. */
const wheel: Family = (style, size) => {
  const radius = Number(size);
  return turning(radius, 90, [{ paint: (context) => WHEELS[style](context, radius) }]);
};

/** Width and height: earth, under a fringe of grass in the detail colour. */
const turf: Family = (across, up) => {
  const [width, height] = [Number(across), Number(up)];
  const earth = (context: Context): void =>
    context.fillRect(-width / 2, -height / 2, width, height);
  const grass = (context: Context): void => {
    const fringe = 'q-3.75-6-7.5 0'.repeat(width / 7.5);
    fill(context, new Path2D(`M${-width / 2} ${height / 2}h${width}v-6${fringe}z`));
  };
  return { width, height, parts: [{ paint: earth }, { color: 'detail', paint: grass }] };
};

const PIPE_ARMS: Readonly<Record<string, string>> = { t: 'V15', b: 'V-15', l: 'H-15', r: 'H15' };

/** The sides that it leaves by, and its bore. */
const pipe: Family = (ends, bore) => ({
  width: 30,
  height: 30,
  paint(context) {
    const joint = Number(bore) + 3;
    stroke(
      context,
      new Path2D([...ends].map((end) => `M0 0${PIPE_ARMS[end]}`).join('')),
      Number(bore),
    );
    context.fillRect(-joint / 2, -joint / 2, joint, joint);
  },
});

/** For each piece: its width and height, its face, and its lines. Depth goes 10 up and 10 right. */
const DEPTH_PIECES: Readonly<Record<string, readonly [number, number, string, string]>> = {
  start: [30, 10, 'M-15-5-5 5H15V-5z', 'M-15-5-5.5 4.3H15'],
  middle: [30, 10, 'M-15-5V5H15V-5z', 'M-15 4.3H15'],
  half: [15, 10, 'M-7.5-5V5H7.5V-5z', 'M-7.5 4.3H7.5'],
  end: [10, 10, 'M-5-5V5H5V-5z', 'M-5 4.3H4.3V-5M-5-5 4.3 4.3'],
  nook: [10, 10, 'M-5-5V5H5V-5z', 'M-5-5 5 5'],
  corner: [10, 10, 'M-5-5V5H5z', 'M-5 4.3H4.3L-5-5'],
  halfStart: [15, 10, 'M-7.5-5 2.5 5H7.5V-5z', 'M-7.5-5 2 4.3H7.5'],
  gentle: [60, 40, 'M-30 10V20L30-10V-20z', 'M-30 19.3 30-10.7'],
  steep: [30, 40, 'M-15 10V20L15-10V-20z', 'M-15 19.3 15-10.7'],
};

const DEPTH_FILLS: Readonly<Record<string, string>> = {
  base: '#fff',
  faint: white(0.4),
  dark: '#0009',
};

/** Piece, and a fill or `line`: the top or side that makes a block look deep. */
const depth: Family = (piece, tone) => {
  const [width, height, face, lines] = DEPTH_PIECES[piece];
  const paint = (context: Context): void => {
    if (tone === 'line') stroke(context, new Path2D(lines), 1.4);
    else fill(context, new Path2D(face), DEPTH_FILLS[tone]);
  };
  return { width, height, paint };
};

export const ornamentFamilies: Readonly<Record<string, Family>> = {
  rod,
  chain,
  skyline,
  wheel,
  turf,
  pipe,
  depth,
};
