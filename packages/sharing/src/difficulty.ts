import type { SharedLevel } from './shapes.ts';

const BY_STARS = 'Unrated Auto Easy Normal Hard Hard Harder Harder Insane Insane Demon'.split(' ');
const DEMONS = ['', 'Easy ', 'Medium ', 'Hard ', 'Insane ', 'Extreme '];

/** The name of a difficulty in stars, and of the grade of a demon. */
export function difficultyName({
  difficulty,
  demon,
}: Pick<SharedLevel, 'difficulty' | 'demon'>): string {
  return `${DEMONS[demon]}${BY_STARS[difficulty]}`;
}
