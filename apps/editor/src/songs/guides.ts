import { withDefaults } from 'tickwork';
import type { LevelObject, RouteLeg } from 'tickwork/level';
import { bpmGuide } from 'tickwork/triggers';
import { tidy } from '../model/geometry.ts';
import { placeOn } from './route.ts';
import type { Route } from './route.ts';
import type { Tempo } from './tempo.ts';

/** A moment of the level that the editor marks. */
export interface Guideline {
  readonly time?: number;
  readonly color?: string;
}

export function guidelinesOf(settings: Readonly<Record<string, unknown>>): readonly Guideline[] {
  return (settings.guidelines ?? []) as Guideline[];
}

/** New lines take the place of the old ones between two moments. */
export function withGuidelines(
  old: readonly Guideline[],
  times: readonly number[],
  from: number,
  to: number,
): Guideline[] {
  const kept = old.filter(({ time = 0 }) => time < from || time > to);
  const added = times.map((time) => ({ time: Math.round(time * 1000) / 1000 }));
  return [...kept, ...added].toSorted((a, b) => (a.time ?? 0) - (b.time ?? 0));
}

/** The moments of the level that fall on a beat, given how far into its song the level starts. */
export function beatsOf(
  { bpm, firstBeat }: Tempo,
  offset: number,
  from: number,
  to: number,
): number[] {
  const period = 60 / bpm;
  const first = Math.ceil((from + offset - firstBeat) / period - 1e-9);
  const count = Math.ceil((to + offset - firstBeat) / period - 1e-9) - first;
  return Array.from(
    { length: Math.max(0, count) },
    (_, i) => firstBeat - offset + (first + i) * period,
  );
}

/** A BPM Guide spaces its lines for one speed, so each leg of the route gets its own. */
export function guidesFor(
  route: Route,
  speeds: readonly number[],
  tempo: Tempo,
  offset: number,
  length: number,
  rise: number,
): LevelObject[] {
  return route.between(0, length).flatMap(({ leg, from, to }) => {
    const [first] = beatsOf(tempo, offset, from, to);
    if (first === undefined) return [];
    const misfits = speeds.map((each) => Math.abs(each * leg.pace - leg.speed));
    const speed = misfits.indexOf(Math.min(...misfits));
    const { x, y } = placeOn(leg, first);
    // In a time warp, a second of the song is `pace` seconds of the guide.
    const options = {
      bpm: tidy(tempo.bpm / leg.pace),
      speed,
      duration: tidy((to - first) * leg.pace),
    };
    const lane = leg.lane > 0 && { activation: { lane: leg.lane } };
    return {
      type: bpmGuide.name,
      x: tidy(x - leg.dy * rise),
      y: tidy(y + Math.abs(leg.dx) * rise),
      options,
      ...lane,
    };
  });
}

/** The lines of a BPM Guide. */
export interface Ruling {
  /** From the guide, at its speed. */
  readonly leg: RouteLeg;
  /** Seconds from one line to the next, and lines from one main line to the next. */
  readonly gap: number;
  readonly parts: number;
  readonly duration: number;
}

/** Undefined for a guide that is switched off. It runs as `heading` does, or else to the right. */
export function rulingOf(
  guide: LevelObject,
  speeds: readonly number[],
  heading?: RouteLeg,
): Ruling | undefined {
  const { bpm, beatsPerBar, duration, speed, disabled } = withDefaults(
    bpmGuide.fields,
    guide.options ?? {},
  );
  if (disabled || bpm <= 0) return undefined;
  const { x = 0, y = 0 } = guide;
  const { dx = 1, dy = 0 } = heading ?? {};
  const parts = Math.max(1, beatsPerBar);
  const leg = { time: 0, x, y, dx, dy, speed: speeds[speed] ?? speeds[0], pace: 1, lane: 0 };
  return { leg, gap: 60 / bpm / parts, parts, duration };
}
