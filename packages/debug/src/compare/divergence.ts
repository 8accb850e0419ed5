import { UsageError } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { leap } from './leap.ts';
import { Runner } from './runner.ts';
import type { Moment, Run } from './runner.ts';
import { compareStates, copyState } from './state.ts';
import type { Difference } from './state.ts';

/** Where two runs first differ. */
export interface Divergence {
  /** The first value of `world.tick` at which they differ. */
  readonly tick: number;
  /** Undefined if no system did it, or if it did not happen again when the tick was retraced. */
  readonly system: string | undefined;
  readonly entity: EntityId | undefined;
  /** Such as `Position.x`. Undefined if it is the random generator, an event or the free ids. */
  readonly field: string | undefined;
  /** The first run's and the second's. */
  readonly values: readonly [unknown, unknown] | undefined;
  /** The first input or tunable that differed, if one did by then. */
  readonly cause: OutsideDifference | undefined;
}

/** An action or tunable that two runs were given different values of. */
export interface OutsideDifference {
  readonly tick: number;
  readonly name: string;
  readonly values: readonly [unknown, unknown];
}

function outsideValues(world: World): Map<string, unknown> {
  const { input, tunables } = world;
  return new Map<string, unknown>([
    ...input.actions.map((action) => [action, input.value(action)] as const),
    ...tunables
      .filter(({ cosmetic }) => !cosmetic)
      .map(({ name, value }) => [name, value] as const),
  ]);
}

function compareOutside(a: Runner, b: Runner): OutsideDifference | undefined {
  const [first, second] = [outsideValues(a.enter()), outsideValues(b.enter())];
  for (const [name, value] of first) {
    const other = second.get(name) ?? value;
    if (other !== value) return { tick: a.tick, name, values: [value, other] };
  }
  return undefined;
}

/** Pairs the two worlds' systems by name, and says how far each world has come after each. */
function* inStep(a: World, b: World): Generator<[name: string, inA: number, inB: number]> {
  const [first, second] = [a, b].map(({ systems }) => systems.map(({ name }) => name));
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    if (i < first.length && !second.includes(first[i])) yield [first[i], i++, j - 1];
    else if (!first.includes(second[j])) yield [second[j], i - 1, j++];
    else yield [first[i], i++, j++];
  }
}

function upTo(moments: readonly Moment[], position: number): Moment {
  return moments.findLast((moment) => moment.position <= position) ?? moments[0];
}

/** With `byHash`, what only the hash can see counts too. */
function blame(
  a: Runner,
  b: Runner,
  byHash: boolean,
): { system: string; difference: Difference | undefined } | undefined {
  const [first, second] = [a.retrace(), b.retrace()];
  for (const [system, inA, inB] of inStep(a.world, b.world)) {
    const [one, other] = [upTo(first, inA), upTo(second, inB)];
    const difference = compareStates(one.state, other.state);
    if (difference || (byHash && one.hash !== other.hash)) return { system, difference };
  }
  return undefined;
}

/** A resource appears when first read, which one world may have done and the other not. */
function introduce(a: World, b: World): void {
  for (const resource of a.resources) {
    if (!b.resources.some(({ name }) => name === resource.name)) b.resource(resource);
  }
}

/** As `findDivergence`, but it yields after each tick, so that a page can stay responsive. */
export function* searchForDivergence(
  first: Run,
  second: Run,
): Generator<number, Divergence | undefined> {
  const starts = [first, second].map(({ world, start }) => start ?? world.snapshot());
  const { tick: startTick } = starts[0];
  if (startTick !== starts[1].tick) {
    throw new UsageError(
      `The runs start at ticks ${startTick} and ${starts[1].tick}. Start both at the same tick.`,
    );
  }
  const shared = first.world === second.world;
  const [a, b] = [new Runner(first, starts[0], shared), new Runner(second, starts[1], shared)];
  const end = Math.min(first.replay.ticks, second.replay.ticks);
  let cause: OutsideDifference | undefined;
  // Counted here, since a game that restarts itself would otherwise never reach the end.
  for (let tick = startTick; ; tick++) {
    if (a.hash !== b.hash) {
      introduce(a.world, b.world);
      introduce(b.world, a.world);
      const atStart = tick === startTick;
      const outside = compareOutside(a, b);
      const [one, other] = [a, b].map((runner) => copyState(runner.enter(), undefined, atStart));
      const seen = compareStates(one, other);
      cause ??= outside;
      // Other input or tuning is not yet another outcome, so the search goes on to its effect.
      if (seen || !outside) {
        const culprit = atStart ? undefined : blame(a, b, !outside);
        const { entity, field, values } = culprit?.difference ?? seen ?? {};
        return { tick, system: culprit?.system, entity, field, values, cause };
      }
    }
    if (tick >= end) return undefined;
    yield tick;
    if (shared && first.world.rewindsByReplay) {
      // Each leap doubles the distance covered, so the replays cost no more than a few whole runs.
      tick += yield* leap(a, b, Math.min(tick + 1, end - tick - 1), a.hash === b.hash);
    }
    a.step();
    b.step();
  }
}

/**
 * Plays two runs side by side to the end of the shorter replay, and names the first tick, system,
 * entity and field in which they differ. Undefined if they agree. It leaves their worlds anywhere.
 */
export function findDivergence(first: Run, second: Run): Divergence | undefined {
  const search = searchForDivergence(first, second);
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}
