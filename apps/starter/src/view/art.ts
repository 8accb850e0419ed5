import type { Art, ImageDescription, ImagePart, PaintFunction } from 'tickwork/render';
import { ARENA_RADIUS } from '../state.ts';

// Images are painted with Canvas 2D, in white and greys: tints and channels give the colour.

type Trace = (context: CanvasRenderingContext2D) => void;

const TURN = 2 * Math.PI;

function circle(radius: number): Trace {
  return (context) => context.arc(0, 0, radius, 0, TURN);
}

function polygon(...corners: readonly [number, number][]): Trace {
  return (context) => {
    for (const [x, y] of corners) context.lineTo(x, y);
    context.closePath();
  };
}

function star(points: number, outer: number, inner: number): Trace {
  const corners = Array.from({ length: points * 2 }, (_, index): [number, number] => {
    const angle = (index * Math.PI) / points;
    const radius = index % 2 === 0 ? outer : inner;
    return [Math.sin(angle) * radius, Math.cos(angle) * radius];
  });
  return polygon(...corners);
}

function outline(trace: Trace, fill: string, lineWidth = 1.5): PaintFunction {
  return (context) => {
    Object.assign(context, { fillStyle: fill, lineWidth, lineJoin: 'round' });
    context.beginPath();
    trace(context);
    context.fill();
    context.stroke();
  };
}

/** A soft disc, from the colour at its centre to that at its edge. */
function haze(radius: number, ...stops: readonly [number, string][]): PaintFunction {
  return (context) => {
    const gradient = context.createRadialGradient(0, 0, 0, 0, 0, radius);
    for (const [offset, color] of stops) gradient.addColorStop(offset, color);
    context.fillStyle = gradient;
    context.fillRect(-radius, -radius, radius * 2, radius * 2);
  };
}

/** An outlined shape with a glow round it. */
function neon(radius: number, trace: Trace, fill: string): ImageDescription {
  const paint = haze(radius * 2.5, [0, '#fff9'], [0.5, '#fff2'], [1, '#fff0']);
  const glow: ImagePart = { paint, additive: true, margin: radius * 1.5, resolution: 0.5 };
  const body: ImagePart = { paint: outline(trace, fill), margin: 2, resolution: 2 };
  return { width: radius * 2, height: radius * 2, parts: [glow, body] };
}

const paintFloor: PaintFunction = (context, pixelsPerUnit) => {
  const light = haze(
    ARENA_RADIUS * 1.25,
    [0, '#fff1'],
    [0.6, '#fff2'],
    [0.8, '#fff5'],
    [0.87, '#fff1'],
    [1, '#fff0'],
  );
  light(context, pixelsPerUnit);
  outline(circle(ARENA_RADIUS + 1), '#0000', 2.5)(context, pixelsPerUnit);
  context.clip();
  context.fillStyle = '#fff2';
  for (let at = -200; at <= 200; at += 25) {
    context.fillRect(at - 0.4, -ARENA_RADIUS, 0.8, ARENA_RADIUS * 2);
    context.fillRect(-ARENA_RADIUS, at - 0.4, ARENA_RADIUS * 2, 0.8);
  }
};

export const art: Art = {
  floor: { width: ARENA_RADIUS * 2.5, height: ARENA_RADIUS * 2.5, paint: paintFloor },
  gate: neon(13, star(2, 13, 13), '#0008'),
  bumper: neon(14, circle(13), '#333'),
  ship: neon(9, polygon([0, 9], [7, -7], [0, -3.5], [-7, -7]), '#bfefff'),
  ball: neon(13, star(9, 13, 9), '#ddd'),
  drone: neon(8, polygon([0, 9], [3, 2], [8, 4], [4, -6], [-4, -6], [-8, 4], [-3, 2]), '#555'),
  spark: { width: 12, height: 12, paint: haze(6, [0.2, '#fff'], [0.4, '#fff6'], [1, '#fff0']) },
};
