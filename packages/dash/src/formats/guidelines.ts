import type { PartialValues } from 'tickwork';
import type { guidelines } from '../settings.ts';
import { toNumber } from './codec.ts';
import type { Codec } from './codec.ts';

type Guideline = PartialValues<typeof guidelines.of.fields>;

const SHADES = { orange: 0, yellow: 0.9, green: 1, none: 0.7 };

function guidelineOf(time: number, shade: number): Guideline {
  if (shade === SHADES.yellow) return { time, color: 'yellow' };
  if (shade === SHADES.green) return { time, color: 'green' };
  return shade !== 0 && shade < 0.8 ? { time, color: 'none' } : { time };
}

/** A time and a number for its colour, in turn, each followed by `~`. */
export const guidelinesCodec: Codec = {
  keys: ['kA14'],
  read(pairs, values) {
    const numbers = pairs.get('kA14')?.split('~').map(toNumber) ?? [];
    if (numbers.length < 2) return;
    values.guidelines = Array.from({ length: numbers.length >> 1 }, (_, index) =>
      guidelineOf(numbers[2 * index], numbers[2 * index + 1]),
    );
  },
  write(values, pairs) {
    const lines = (values.guidelines ?? []) as Guideline[];
    const spell = ({ time = 0, color = 'orange' }: Guideline): string =>
      `${time}~${SHADES[color]}~`;
    if (lines.length > 0) pairs.set('kA14', lines.map(spell).join(''));
  },
};
