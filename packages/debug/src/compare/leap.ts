import type { Runner } from './runner.ts';
import { copyState } from './state.ts';

/** Stands for a run's components and resources, whatever its input and tuning. */
function digestOf(runner: Runner): number {
  const tables = [...copyState(runner.world)].map(([name, { ids, columns }]) => [
    name,
    ids,
    [...columns],
  ]);
  const text = JSON.stringify(tables);
  let digest = 0;
  for (let i = 0; i < text.length; i++)
    digest = Math.imul(digest ^ text.charCodeAt(i), 0x0100_0193);
  return digest;
}

/**
 * Takes two runs that share a world past the ticks in which they agree, `most` at the most, and
 * returns how many those were. It runs one and then the other, for a world in which each change of
 * run means a replay from the start. It yields how far it is known that they agree.
 */
export function* leap(
  a: Runner,
  b: Runner,
  most: number,
  byHash: boolean,
): Generator<number, number> {
  function stepAndDescribe(runner: Runner): string | number {
    runner.step();
    return byHash ? runner.hash : digestOf(runner);
  }
  const ahead: (string | number)[] = [];
  const returnA = a.mark();
  const from = a.tick;
  while (ahead.length < most) {
    ahead.push(stepAndDescribe(a));
    yield from;
  }
  let agreed = 0;
  for (; agreed < most; agreed++) {
    const returnB = b.mark();
    if (stepAndDescribe(b) !== ahead[agreed]) {
      returnB();
      break;
    }
    yield b.tick;
  }
  if (agreed === most) return most;
  returnA();
  for (let i = 0; i < agreed; i++) {
    a.step();
    yield b.tick;
  }
  return agreed;
}
