/** How someone has done at a level, in play that counts. */
export interface Score {
  readonly attempts: number;
  /** The furthest that an attempt has come. Only a finish is 1. */
  readonly best: number;
  /** The shortest finish, in seconds. Until there is one, it is infinite. */
  readonly fastest: number;
}

export const NO_SCORE: Score = { attempts: 0, best: 0, fastest: Infinity };

export function addScores(old: Score, news: Partial<Score>): Score {
  const { attempts, best, fastest } = { ...NO_SCORE, ...news };
  return {
    attempts: old.attempts + attempts,
    best: Math.max(old.best, best),
    fastest: Math.min(old.fastest, fastest),
  };
}

/** Where one level's score is kept. */
export interface Scorecard {
  readonly score: Score;
  add(news: Partial<Score>): void;
}
