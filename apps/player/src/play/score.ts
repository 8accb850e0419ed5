/** How someone has done at a level, in play that counts. */
export interface Score {
  readonly attempts: number;
  /** The furthest that an attempt has come. Only a finish is 1. */
  readonly best: number;
  /** The shortest finish, in seconds. Until there is one, it is infinite. */
  readonly fastest: number;
  /** Of an endless game: the most seconds lasted, by difficulty. The usual one's name is empty. */
  readonly longest?: Readonly<Record<string, number>>;
}

export const NO_SCORE: Score = { attempts: 0, best: 0, fastest: Infinity };

export function addScores(old: Score, news: Partial<Score>): Score {
  const { attempts, best, fastest } = { ...NO_SCORE, ...news };
  const longest = { ...old.longest };
  for (const [name, seconds] of Object.entries(news.longest ?? {})) {
    longest[name] = Math.max(longest[name] ?? 0, seconds);
  }
  return {
    attempts: old.attempts + attempts,
    best: Math.max(old.best, best),
    fastest: Math.min(old.fastest, fastest),
    ...((old.longest ?? news.longest) && { longest }),
  };
}

/** Where one level's score is kept. */
export interface Scorecard {
  readonly score: Score;
  add(news: Partial<Score>): void;
}
