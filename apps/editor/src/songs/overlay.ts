import type { LevelObject, RouteLeg } from 'tickwork/level';
import { bpmGuide } from 'tickwork/triggers';
import { ink } from '../canvas/sketch.ts';
import type { Sketch, Stroke } from '../canvas/sketch.ts';
import type { Editor } from '../model/editor.ts';
import { typesIn } from '../properties/census.ts';
import { cuesIn, positionOf } from './cues.ts';
import { guidelinesOf, rulingOf } from './guides.ts';
import { soundNamed } from './library.ts';
import { musicOf } from './music.ts';
import { routeIn, startOf } from './pacing.ts';
import { placeOn, Route } from './route.ts';
import type { Stretch } from './route.ts';

/** The waveform's band at the edge of the canvas, and each of its bars, in pixels. */
const BAND = 46;
const BAR = 2;
/** Lines that are nearer to each other than this many pixels are left out. */
const NEAREST_LINES = 5;
const GUIDELINE_INKS = new Map([
  ['orange', '#ff9a4d'],
  ['yellow', '#ffe45c'],
  ['green', ink.good],
]);

/** Minutes and seconds, as in 1:05. */
export function clockOf(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

/** What the view is level with. Where a route doubles back, only the nearest way along each axis counts. */
function inView({ viewport }: Sketch, route: Route): Stretch[] {
  const { x, y, width, height } = viewport.area;
  const all = route.across(x, y, x + width, y + height);
  const { dx, dy, lane } = route.legAt(route.timeNear(viewport.center));
  const offside = ({ leg }: Stretch): number =>
    leg.dx === 0
      ? Math.abs(leg.x - viewport.center.x) / width
      : Math.abs(leg.y - viewport.center.y) / height;
  return all.filter(
    (each) =>
      (each.leg.dx === dx && each.leg.dy === dy && each.leg.lane === lane) || offside(each) < 0.5,
  );
}

function rule(sketch: Sketch, leg: RouteLeg, time: number, stroke: Stroke): void {
  const { x, y } = placeOn(leg, time);
  if (leg.dx === 0) sketch.horizontal(y, stroke);
  else sketch.vertical(x, stroke);
}

/** Fills a bar of the band: along the bottom of the canvas, or up its left side. */
function bar(
  { context, viewport }: Sketch,
  leg: RouteLeg,
  from: number,
  to: number,
  size: number,
): void {
  const [a, b] = [from, to].map((time) => viewport.toScreen(placeOn(leg, time)));
  if (leg.dx === 0) context.rect((BAND - size) / 2, a.y, size, b.y - a.y);
  else context.rect(a.x, viewport.size.height - (BAND + size) / 2, b.x - a.x, size);
}

function drawSeconds(sketch: Sketch, { leg, from, to }: Stretch): void {
  const { context, viewport } = sketch;
  const step = [1, 2, 5, 10, 30, 60].find((each) => each * leg.speed * viewport.scale > 70) ?? 300;
  context.font = '10px system-ui, sans-serif';
  context.textAlign = 'left';
  context.textBaseline = 'top';
  context.fillStyle = '#ffffffcc';
  for (let time = Math.ceil(from / step) * step; time < to; time += step) {
    const { x, y } = viewport.toScreen(placeOn(leg, time));
    const [left, top] = leg.dx === 0 ? [0, y] : [x, viewport.size.height - BAND];
    context.fillRect(left, top, 1, 11);
    context.fillText(clockOf(time), left + 3, top + 2);
  }
}

/** The songs' loudness and the time, level with the places at which they are heard. */
export function drawWaveform(sketch: Sketch, editor: Editor): void {
  const [route, cues] = [routeIn(editor), cuesIn(editor)];
  if (!route || cues.length === 0) return;
  const { context, viewport } = sketch;
  for (const stretch of inView(sketch, route)) {
    const { leg, from, to } = stretch;
    const heard = cues.flatMap((cue) => {
      const sound = cue.from < to && cue.to > from && soundNamed(cue.sound);
      return typeof sound === 'object' ? { cue, peaks: sound.peaks } : [];
    });
    if (heard.length === 0) continue;
    context.beginPath();
    bar(sketch, leg, from, to, BAND);
    sketch.finish({ fill: '#0b0c10b8' });
    context.beginPath();
    // Bars keep to the same moments as the view moves, or they would shimmer.
    const step = BAR / (leg.speed * viewport.scale);
    for (let time = Math.floor(from / step) * step; time < to; time += step) {
      const loudness = heard.reduce((most, { cue, peaks }) => {
        const at = positionOf(cue, time, peaks.length);
        return at === undefined ? most : Math.max(most, peaks.between(at, at + step * cue.rate));
      }, 0);
      if (loudness > 0) bar(sketch, leg, time, time + step, Math.max(1, loudness * (BAND - 4)));
    }
    sketch.finish({ fill: `${ink.accent}cc` });
    drawSeconds(sketch, stretch);
  }
}

/** The level's guidelines, and those that are being tapped. */
export function drawGuidelines(sketch: Sketch, editor: Editor): void {
  const route = routeIn(editor);
  const music = musicOf(editor);
  const tapped = music.purpose.value === 'guidelines' ? music.taps.value : [];
  const lines = [
    ...guidelinesOf(editor.doc.parts.settings),
    ...tapped.map((time) => ({ time, color: 'green' })),
  ];
  if (!route || lines.length === 0) return;
  for (const { leg, from, to } of inView(sketch, route)) {
    for (const { time = 0, color: name = 'orange' } of lines) {
      const color = GUIDELINE_INKS.get(name);
      if (color && time >= from && time < to)
        rule(sketch, leg, time, { color: `${color}b0`, width: 1 });
    }
  }
}

/** The lines of the BPM Guide triggers. */
export function drawBeats(sketch: Sketch, editor: Editor): void {
  const speeds = editor.editing.pacing?.guideSpeeds;
  const route = routeIn(editor);
  const { area, scale } = sketch.viewport;
  for (const id of speeds ? typesIn(editor).where((type) => type === bpmGuide.name) : []) {
    const guide = editor.doc.get(id) as LevelObject;
    const start = route && startOf(route, guide);
    const ruling = rulingOf(
      guide,
      speeds ?? [],
      start === undefined ? undefined : route?.legAt(start),
    );
    if (!ruling) continue;
    const { leg, gap, parts, duration } = ruling;
    const [seen] = new Route([leg]).across(
      area.x,
      area.y,
      area.x + area.width,
      area.y + area.height,
    );
    const stride = [1, parts].find((lines) => lines * gap * leg.speed * scale >= NEAREST_LINES);
    if (!seen || !stride) continue;
    const first = Math.ceil(seen.from / gap / stride) * stride;
    for (let line = first; line * gap <= Math.min(seen.to, duration); line += stride) {
      rule(sketch, leg, line * gap, {
        color: line % parts === 0 ? '#ffe45cb0' : '#ff9a4d70',
        width: 1,
      });
    }
  }
}

/** The line that moves with the music. */
export function drawMusicLine(sketch: Sketch, editor: Editor): void {
  const { time, purpose } = musicOf(editor);
  const route = routeIn(editor);
  if (!route || time.value === undefined || typeof purpose.value === 'object') return;
  rule(sketch, route.legAt(time.value), time.value, { color: ink.good, width: 2 });
}
