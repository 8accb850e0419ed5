import type { ImageDescription, ImagePart } from 'tickwork/render';
import { tones } from './blocks.ts';
import {
  black,
  ellipse,
  fill,
  halo,
  polygon,
  rim,
  rosette,
  spinning,
  stroke,
  upward,
  white,
} from './brush.ts';
import type { Context, Family, Vertex } from './brush.ts';

/** Width, height, tone, and `plain` for one without an outline. */
const spike: Family = (across, up, toneName, plain) => {
  const [width, height] = [Number(across), Number(up)];
  const shape = (): Path2D =>
    polygon([
      [-width / 2, -height / 2],
      [width / 2, -height / 2],
      [0, height / 2],
    ]);
  const { fill: colors = [], detail } = tones[toneName];
  const face: ImagePart = {
    color: detail ? 'detail' : 'base',
    paint: (context) => fill(context, shape(), upward(context, height, ...colors)),
  };
  const outline: ImagePart = { paint: (context) => rim(context, shape(), 1.5) };
  return { width, height, parts: plain ? [face] : [halo(shape, 6, white(0.45)), face, outline] };
};

/** The top edges of thorns, from (0, y) to (30, y), in a box of 30 by 10. They tile. */
const CRESTS: Readonly<Record<string, string>> = {
  jagged: '0 4L3 8 6 4.5 10 10 14 4.5 17 7.5 20 4 25 9.3 28 4.8 30 4',
  wavy: '0 5Q5 5 7.5 10Q10 5 15 5Q20 5 22.5 10Q25 5 30 5',
  toothed: '0 3L7.5 10 15 3 22.5 10 30 3',
  round: '0 5C1 11.5 14 11.5 15 5C16 11.5 29 11.5 30 5',
  square: '0 6H4V10H11V6H19V10H26V6H30',
  flat: '0 10H30',
  leftMound: '0 5Q5 5 8 10Q14 2 30 0',
  rightMound: '0 0Q16 2 22 10Q25 5 30 5',
};

/** Their feet fade, so that they sit well on whatever they overlap. */
function paintThorns(
  context: Context,
  width: number,
  height: number,
  crest: string,
  tone: string,
): void {
  const shade = tone === 'black' ? black : white;
  if (tone === 'faint') context.globalAlpha = 0.45;
  const repeats = Math.max(1, Math.round(width / 30));
  const shape = new Path2D();
  for (let i = 0; i < repeats; i++) {
    const place = {
      a: width / repeats / 30,
      d: height / 10,
      e: width * (i / repeats - 0.5),
      f: -height / 2,
    };
    shape.addPath(new Path2D(`M0 0L${CRESTS[crest]}L30 0z`), place);
  }
  fill(context, shape, upward(context, height, shade(0.25), shade(1), shade(1), shade(1)));
}

/** Width, height, crest, tone. */
const thorns: Family = (across, up, crest, tone) => {
  const [width, height] = [Number(across), Number(up)];
  return { width, height, paint: (context) => paintThorns(context, width, height, crest, tone) };
};

/** As `thorns`, along the diagonal of a slope of that width. */
const thornSlope: Family = (across, up, crest, tone) => {
  const width = Number(across);
  const paint = (context: Context): void => {
    context.rotate(Math.atan2(30, width));
    paintThorns(context, Math.hypot(width, 30), Number(up), crest, tone);
  };
  return { width, height: 30, margin: 8, paint };
};

/** The length of rim that a tooth takes, and its points. */
const TEETH: Readonly<Record<string, readonly [pitch: number, points: readonly Vertex[]]>> = {
  toothed: [
    14,
    [
      [0, 0.78],
      [0.15, 1],
      [0.6, 0.88],
    ],
  ],
  spiked: [
    20,
    [
      [0, 0.68],
      [0.5, 1],
    ],
  ],
  geared: [
    20,
    [
      [0, 0.8],
      [0.15, 1],
      [0.5, 1],
      [0.65, 0.8],
    ],
  ],
  bladed: [
    42,
    [
      [0, 0.5],
      [0.05, 1],
      [0.35, 0.88],
      [0.7, 0.68],
    ],
  ],
};

export function toothedWheel(teeth: string, radius: number): Path2D {
  const [pitch, points] = TEETH[teeth];
  return rosette(radius, Math.max(5, Math.round((2 * Math.PI * radius) / pitch)), points);
}

function sawParts(shape: () => Path2D, style: string, radius: number): ImagePart[] {
  const hub = (context: Context, color = '#fff'): void => {
    stroke(context, ellipse(radius * 0.42), radius * 0.06, color);
    fill(context, ellipse(radius * 0.14), color);
  };
  const outline: ImagePart = {
    paint(context) {
      rim(context, shape(), 1.5);
      hub(context);
    },
  };
  const disc = (color: string): ImagePart => ({
    paint: (context) => fill(context, shape(), color),
  });
  const solid = disc(style.startsWith('black') ? '#000' : '#fff');
  if (style === 'outlined') return [disc(black(0.6)), outline];
  if (style === 'detail') return [{ ...solid, color: 'detail' }, outline];
  if (style.endsWith('WithHub'))
    return [solid, { color: 'detail', paint: (context) => hub(context) }];
  return [solid];
}

export function turning(
  radius: number,
  speed: number,
  parts: readonly ImagePart[],
): ImageDescription {
  const animate = spinning(speed);
  return {
    width: radius * 2,
    height: radius * 2,
    parts: parts.map((part) => ({ ...part, animate })),
  };
}

/** Teeth, style, radius. */
const saw: Family = (teeth, style, size) => {
  const radius = Number(size);
  return turning(
    radius,
    300,
    sawParts(() => toothedWheel(teeth, radius), style, radius),
  );
};

/** A bristling ball with one eye and a grin, by its radius. */
const beast: Family = (size) => {
  const radius = Number(size);
  const bristles: ImagePart = {
    animate: spinning(40),
    paint: (context) =>
      fill(
        context,
        rosette(radius, 14, [
          [0, 0.8],
          [0.5, 1],
        ]),
      ),
  };
  const face = (context: Context): void => {
    context.scale(radius / 10, radius / 10);
    fill(
      context,
      new Path2D('M-1 3.5 5.5 2Q2 -.5-1 3.5zM-4-1-2-4.5-.5-2.5 1.5-5.5 3-2.5 5-4 6-1 1-2z'),
    );
  };
  return {
    width: radius * 2,
    height: radius * 2,
    parts: [bristles, { color: 'detail', paint: face }],
  };
};

export const hazardFamilies: Readonly<Record<string, Family>> = {
  spike,
  thorns,
  thornSlope,
  saw,
  beast,
};
