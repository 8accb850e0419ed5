// What a sharing server sends and takes. Times are milliseconds since 1970.

/** What an account may do, from least to most. */
export const roles = ['player', 'moderator', 'admin'] as const;
/** One of `roles`. */
export type Role = (typeof roles)[number];

/** Who can open a level. Only `public` ones are listed; the others are found by their id. */
export const audiences = ['public', 'unlisted', 'friends'] as const;
/** One of `audiences`. */
export type Audience = (typeof audiences)[number];

/** A rated level's honour. The first earns its author one creator point, and each next one more. */
export const tiers = ['rated', 'featured', 'epic', 'legendary', 'mythic'] as const;
/** One of `tiers`. */
export type Tier = (typeof tiers)[number];

/** Someone who is signed in. */
export interface Account {
  readonly name: string;
  readonly role: Role;
}

/** What signing in gives. The token is shown this once. */
export interface SignedIn extends Account {
  readonly token: string;
}

/** One of an account's tokens. */
export interface TokenInfo {
  readonly id: number;
  readonly created: number;
  /** It is the one that asked. */
  readonly current: boolean;
}

/** An account's record. */
export interface Profile extends Account {
  readonly joined: number;
  /** Public levels that it has shared. */
  readonly levels: number;
  /** Other people's levels that it has beaten. */
  readonly completed: number;
  readonly stars: number;
  readonly moons: number;
  readonly coins: number;
  readonly creatorPoints: number;
}

/** Two accounts are friends once each has asked. */
export interface Friend {
  readonly name: string;
  readonly state: 'friend' | 'asked' | 'asking';
}

/** An admin's verdict on a level, or a moderator's suggestion of one. */
export interface Rating {
  /** From 1 to 10. They are moons if the level is `timed`. */
  readonly stars: number;
  readonly tier: Tier;
  /** Its coins count on profiles. */
  readonly coinsCount: boolean;
}

/** What an author chooses about a level, and can change without proving it again. */
export interface Listing {
  readonly description?: string;
  readonly audience?: Audience;
  /** 0 asks for none. */
  readonly requestedStars?: number;
  readonly copying?: 'no' | 'yes' | { readonly password: string };
}

/** A shared level, without its file. */
export interface SharedLevel {
  readonly id: number;
  readonly name: string;
  readonly description: string;
  readonly author: string;
  readonly kit: string;
  readonly version: number;
  readonly audience: Audience;
  readonly copying: 'no' | 'yes' | 'password';
  readonly requestedStars: number;
  /** In stars: the rating's, else the median vote, else 0. */
  readonly difficulty: number;
  /** For a level rated 10: the median vote from 1 to 5, else 0. */
  readonly demon: number;
  readonly rating: Rating | null;
  readonly objects: number;
  readonly coins: number;
  /** How long its quickest proof took, or for an endless level the time that beats it. */
  readonly seconds: number;
  /** It is played against the clock, and earns moons rather than stars. */
  readonly timed: boolean;
  /** It has no finish, so the longest time is the best. */
  readonly endless: boolean;
  /** How many people other than its author have beaten it. */
  readonly completions: number;
  readonly updated: number;
}

/** A level as one account sees it. */
export interface LevelDetails extends SharedLevel {
  /** The asker's vote, or 0. */
  readonly vote: number;
}

/** One upload of a level. */
export interface Version {
  readonly version: number;
  readonly created: number;
  /** The version of Tickwork that proved it. */
  readonly engine: string;
}

/** Which levels to list, and in what order. */
export interface Search {
  /** The beginnings of words in the name, description or author's name, or a level's id. */
  readonly text?: string;
  readonly kit?: string;
  readonly author?: string;
  /** In stars, as `SharedLevel.difficulty`. */
  readonly difficulty?: number;
  readonly order?: 'recent' | 'popular' | 'featured';
  /** The `next` of the page before. */
  readonly after?: string;
}

/** Part of a list. */
export interface Page<Item> {
  readonly items: readonly Item[];
  /** What to pass as `after` for more, or null at the end. */
  readonly next: string | null;
}

/** A run that is offered as evidence. */
export interface Proof {
  /** As `writeReplay` gives it. */
  readonly replay: string;
  /** The world's hash at the run's end, which ties the replay to one version of one level. */
  readonly hash: string;
}

/** A level to publish, or a new version of one. */
export interface Upload extends Listing {
  /** As `writeLevel` gives it. */
  readonly level: string;
  /** Each must finish the level, and together they must collect every coin. */
  readonly proofs: readonly Proof[];
  /** For an endless level: the seconds that each proof must last. */
  readonly goal?: number;
}

/** The checking of an upload or a run. */
export interface Job {
  readonly id: number;
  readonly state: 'waiting' | 'running' | 'accepted' | 'refused';
  /** From 0 to 1. */
  readonly progress: number;
  /** Why it was refused. */
  readonly message: string | null;
  /** The level and version that it is about. A new level has them once it is accepted. */
  readonly level: number | null;
  readonly version: number | null;
}

/** A line of a leaderboard: someone's best verified run. */
export interface Run {
  readonly id: number;
  readonly player: string;
  readonly seconds: number;
  readonly points: number;
  readonly coins: number;
  /** The version of Tickwork that verified it. */
  readonly engine: string;
  readonly created: number;
}

/** What someone wrote under a level. */
export interface Comment {
  readonly id: number;
  readonly author: string;
  readonly role: Role;
  readonly text: string;
  readonly created: number;
}

/** A level that moderators would like rated. */
export interface Suggestion extends Rating {
  readonly level: number;
  readonly name: string;
  readonly moderator: string;
}
