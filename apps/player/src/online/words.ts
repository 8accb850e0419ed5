import type { SharedLevel } from 'tickwork/sharing';
import { lengthClass } from 'tickwork/level';
import { clockTime } from '../format.ts';

export const STARS = Array.from({ length: 10 }, (_, index) => index + 1);

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** What beating a level earns, such as "6 ★". */
export function rewardOf({ rating, timed }: SharedLevel): string {
  return rating ? `${rating.stars} ${timed ? '☾' : '★'}` : '';
}

export function lengthOf({ timed, endless, seconds }: SharedLevel): string {
  if (endless) return `Last ${clockTime(seconds)}`;
  return lengthClass(timed ? undefined : seconds);
}

export function dateOf(time: number): string {
  return new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
}
