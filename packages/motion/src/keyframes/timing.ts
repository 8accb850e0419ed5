import { math } from 'tickwork';
import type { Keyframe } from './fields.ts';

/** The stretch from one keyframe that is not a reference to the next. It is eased as a whole. */
export interface Stretch {
  readonly first: number;
  readonly last: number;
}

export function stretchesOf(frames: readonly Keyframe[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (let first = 0, last = 1; last < frames.length; last++) {
    if (frames[last].reference && last < frames.length - 1) continue;
    stretches.push({ first, last });
    first = last;
  }
  return stretches;
}

/** How long each leg of a stretch takes, a leg being the way from one keyframe to the next. */
export function legDurations(frames: readonly Keyframe[], { first, last }: Stretch): number[] {
  const starts = frames.slice(first, last);
  const { timing, duration } = frames[first];
  if (timing === 'time') return starts.map((start) => start.duration);
  const lengths = starts.map(({ x, y }, leg) => {
    const end = frames[first + leg + 1];
    return math.hypot(end.x - x, end.y - y);
  });
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const byDistance = timing === 'distance' && total > 0;
  return lengths.map((length) => duration * (byDistance ? length / total : 1 / lengths.length));
}
