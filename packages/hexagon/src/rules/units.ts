/** Ticks in a second. */
export const TICK_RATE = 240;

/** Speeds and delays are counted in frames, of which a second has this many. */
export const FRAMES_PER_SECOND = 60;

/** A whole turn, in radians. */
export const TURN = 2 * Math.PI;

/** Any shape of screen shows at least this much of the field. */
export const FIELD = { width: 1024, height: 768 } as const;
