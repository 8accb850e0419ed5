import type { Check, Finding, Level } from 'tickwork/level';

type ByType = ReadonlyMap<string, readonly number[]>;

function indicesOf(byType: ByType, ...types: readonly string[]): number[] {
  return types.flatMap((type) => byType.get(type) ?? []);
}

function* checkWinning({ objects }: Level, byType: ByType): Iterable<Finding> {
  const oxyds = indicesOf(byType, 'st-oxyd');
  const balls = indicesOf(byType, 'ac-whiteball-small');
  const hollows = indicesOf(byType, 'it-hollow', 'it-tinyhollow');
  if (oxyds.length === 0 && (balls.length === 0 || hollows.length < balls.length)) {
    const message =
      'The level cannot be won. It needs pairs of oxyds, or small balls with a hollow for each.';
    yield { rule: 'no-goal', message, objects: balls };
  }
  const counts = new Map<unknown, number>();
  const colorOf = (index: number): unknown => objects[index].options?.color ?? -1;
  for (const index of oxyds) {
    const { width = 1, height = 1 } = objects[index].options ?? {};
    counts.set(colorOf(index), (counts.get(colorOf(index)) ?? 0) + Number(width) * Number(height));
  }
  const odd = oxyds.filter((index) => (counts.get(colorOf(index)) ?? 0) % 2 === 1);
  if (odd.length > 0) {
    yield {
      rule: 'odd-oxyds',
      message: 'One of these oxyds has no twin, so the level cannot be won.',
      objects: odd,
    };
  }
}

function* checkSteering({ objects }: Level, byType: ByType): Iterable<Finding> {
  const own = indicesOf(byType, 'ac-blackball', 'ac-whiteball-small');
  const isLent = objects.some(({ options }) => Number(options?.controllers) % 2 === 1);
  if (own.length > 0 || isLent) return;
  yield {
    rule: 'no-marble',
    message: 'There is nothing to steer. Place a black marble or a small ball.',
    objects: [],
  };
}

/** Likely mistakes in a level. One with a script is left alone, since that may add anything. */
export const checks: readonly Check[] = [checkWinning, checkSteering].map(
  (check: Check) => (level, byType) => (level.settings.script ? [] : check(level, byType)),
);
