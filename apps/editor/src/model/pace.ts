import type { Level, Pacing, RouteLeg } from 'tickwork/level';
import type { Point } from 'tickwork/scene';

/** Where a level that scrolls by itself has got to at each moment. Times are real seconds. */
export interface LevelPace {
  /** Until its furthest object is passed. */
  readonly duration: number;
  timeAt(place: Point): number;
  placeAt(seconds: number): Point;
}

function secondsTo({ x = 0, y = 0 }: Partial<Point>, leg: RouteLeg): number {
  return ((x - leg.x) * leg.dx + (y - leg.y) * leg.dy) / leg.speed;
}

/** Undefined if the player sets the pace. */
export function paceOf(
  pacing: Pacing | undefined,
  { settings, objects }: Level,
): LevelPace | undefined {
  const legs = pacing?.route(
    settings,
    objects.filter(({ type }) => pacing.steers(type)),
  );
  const last = legs?.at(-1);
  if (!legs || !last) return undefined;
  return {
    duration:
      last.time + objects.reduce((most, object) => Math.max(most, secondsTo(object, last)), 0),
    timeAt(place) {
      const passes = (leg: RouteLeg, index: number): boolean => {
        const seconds = secondsTo(place, leg);
        return (
          (seconds >= 0 || index === 0) && leg.time + seconds <= (legs[index + 1]?.time ?? Infinity)
        );
      };
      const leg = legs.find(passes) ?? last;
      return leg.time + secondsTo(place, leg);
    },
    placeAt(seconds) {
      const { x, y, dx, dy, speed, time } = legs.findLast((leg) => leg.time <= seconds) ?? legs[0];
      return { x: x + dx * speed * (seconds - time), y: y + dy * speed * (seconds - time) };
    },
  };
}
