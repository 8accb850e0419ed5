import type { ImageDescription } from 'tickwork/render';

/** The colour of a picture that is given its own by a tint. */
const TINTED = '#ffffff';

/** For each type, a colour, and lines on a square of 24 whose y points down. */
const ICONS = new Map<string, readonly [string, string]>(
  Object.entries({
    start: ['#e03a3a', 'M9 6l9 6-9 6z'],
    goal: ['#c9990f', 'M12 5a6 6 0 1 0 .01 0M6 19h12'],
    diamond: ['#6a72d9', 'M8 6h8l3 4-7 9-7-9zM5 10h14'],
    flag: ['#4a6fe0', 'M8 19V5l10 4-10 4'],
    pill: [TINTED, 'M7 12l5-5a3.5 3.5 0 0 1 5 5l-5 5a3.5 3.5 0 0 1-5-5zM9.5 9.5l5 5'],
    sign: ['#667089', 'M7 7h10M12 7v11'],
    lookout: ['#667089', 'M4 12q8-10 16 0q-8 10-16 0zM12 11.5v1'],
    opponent: ['#2a1b4d', 'M6 8l4 3M18 8l-4 3M8 17q4-4 8 0'],
    baby: ['#7a4fd8', 'M9 9v1M15 9v1M8 14q4 4 8 0'],
    cactus: ['#2f8f46', 'M12 19V5M7 9v4h5M17 8v3h-5'],
    spike: ['#c2542f', 'M12 4l4 14H8z'],
    bird: ['#3f8fc0', 'M4 10q5-3 8 4q3-7 8-4'],
    forceField: ['#1f9d58', 'M6 6v12M18 6v12M6 10h12M6 14h12'],
    switch: ['#b3701a', 'M6 18h12M12 18l4-11'],
    sensor: ['#b3701a', 'M12 12v.1M8 7q-4 5 0 10M16 7q4 5 0 10'],
    gate: ['#b3701a', 'M6 18V7h12v11M10 7v11M14 7v11'],
    lift: ['#3f8fc0', 'M8 10l4-4 4 4M8 14l4 4 4-4'],
    wave: ['#3f8fc0', 'M5 12q3.5-9 7 0t7 0'],
    teleport: ['#9a4fd8', 'M13 4l-6 9h5l-1 7 6-9h-5z'],
    pipe: ['#667089', 'M5 9h14M5 15h14M7 7v10M17 7v10'],
    pipeJoint: ['#667089', 'M6 7h5a6 6 0 0 1 6 6v5M6 13h5v5'],
    fountain: ['#3f8fc0', 'M12 19v-8q0-8-7-2M12 11q0-8 7-2'],
    ground: [TINTED, 'M6 6h12v12H6zM12 6v12M6 12h12'],
    shape: ['#8a6238', 'M5 17l5-9 4 5 2-2 3 6z'],
    surface: ['#3f8fc0', 'M6 12l6-6M6 18L18 6M12 18l6-6'],
    paint: ['#c2477e', 'M12 5q9 12 0 13q-9-1 0-13z'],
    water: ['#2d6fd0', 'M5 9q3.5-4 7 0t7 0M5 15q3.5-4 7 0t7 0'],
  } as const),
);

const SIZE = 0.8;

/** The picture of a type of object, or `dot`: a plain disc that can be tinted. */
export function icons(name: string): ImageDescription | undefined {
  const icon = name === 'dot' ? [TINTED, ''] : ICONS.get(name);
  if (!icon) return undefined;
  return {
    width: SIZE,
    height: SIZE,
    paint(context) {
      context.scale(SIZE / 28, -SIZE / 28);
      context.arc(0, 0, 13, 0, 2 * Math.PI);
      context.fillStyle = icon[0];
      context.lineWidth = 1.6;
      context.fill();
      context.stroke();
      context.translate(-12, -12);
      if (icon[0] === TINTED) context.strokeStyle = '#20242e';
      context.lineWidth = 2;
      context.lineCap = context.lineJoin = 'round';
      context.stroke(new Path2D(icon[1]));
    },
  };
}
