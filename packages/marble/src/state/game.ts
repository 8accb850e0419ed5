import { event, resource } from 'tickwork';

/** Steps a second. Factors that are given per step assume it. */
export const TICK_RATE = 500;

/** `x` and `y` are axes from -1 to 1, to the right and down the screen. The rest are buttons. */
export const actions = ['x', 'y', 'jump', 'gentle', 'giveUp'] as const;

/** The difficulties, in the order of the numbers that scripts know them by. */
export const difficulties = ['easy', 'normal', 'hard'] as const;

/** Why something died. */
export const causes = [
  'crash',
  'acid',
  'kill',
  'drown',
  'time',
  'field',
  'hazard',
  'giveUp',
] as const;

/** Why something died. */
export type Cause = (typeof causes)[number];

/** What the level has said about itself. */
export const Track = resource(
  'Track',
  {
    name: 'text',
    author: 'text',
    difficulty: { type: 'u8', default: 1, max: 2, doc: '0 is easy and 2 is hard.' },
    startX: { type: 'f64', doc: 'Where the player starts, and comes back after dying.' },
    startY: 'f64',
    jump: { type: 'f64', default: 1, doc: 'Scales the speed of a jump.' },
    oxygen: { type: 'f64', default: 1, doc: 'Scales how long a breath lasts.' },
    bonus: { type: 'bool', doc: 'Dying ends the level and costs no life.' },
    next: { type: 'text', doc: 'The level that follows, once that is known.' },
    movingCells: { type: 'f64', doc: 'How many cells its lifts and gates have.' },
    bounties: {
      type: 'list',
      of: { type: 'record', fields: { points: 'f64', seconds: 'f64' } },
      doc: 'What each kind of object is worth when it is made.',
    },
  },
  { doc: 'What the level has said about itself.' },
);

/** What the user has chosen for this run. A replay holds it. */
export const Choice = resource(
  'Choice',
  { difficulty: { type: 'enum', options: ['asSet', ...difficulties] } },
  { doc: "The difficulty, where it is not the level's own." },
);

/** What the level's script has left behind. */
export const ScriptLog = resource(
  'ScriptLog',
  {
    errors: { type: 'list', of: 'text' },
    globals: { type: 'text', doc: 'Its variables, if it has no callbacks that could change them.' },
  },
  { doc: "What the level's script has left behind." },
);

/** How the player is doing. */
export const Standing = resource(
  'Standing',
  {
    lives: { type: 'i32', doc: 'Counting the one in play.' },
    score: 'f64',
    timed: { type: 'bool', doc: 'Whether there is a clock.' },
    timeLeft: { type: 'f64', unit: 'seconds', doc: 'A whole number.' },
    second: { type: 'f64', doc: 'How much of the present second has gone.' },
    oxygen: { type: 'f64', default: 1, min: 0, max: 1 },
    health: { type: 'f64', default: 1, doc: 'Impacts take their share of the crash limit off it.' },
    deadFor: { type: 'f64', unit: 'seconds' },
    finishBonus: { type: 'f64', doc: 'The part of the score that finishing gave.' },
  },
  { doc: 'Lives, score, the clock and oxygen.' },
);

/** Light, fog and weather. */
export const Sky = resource(
  'Sky',
  {
    night: 'bool',
    fog: { type: 'f64', doc: 'From 0 to 2. It drifts towards the wanted thickness.' },
    wantedFog: 'f64',
    fogColor: 'color',
    weather: { type: 'enum', options: ['clear', 'rain', 'snow'] },
    weatherStrength: { type: 'f64', min: 0, max: 1 },
    grid: { type: 'bool', default: true, doc: 'Whether cells have lines between them.' },
  },
  { cosmetic: true, doc: 'Light, fog and weather.' },
);

/** Where the camera looks from. Steering turns with it. */
export const Outlook = resource(
  'Outlook',
  {
    turn: { type: 'f64', doc: 'Quarter turns clockwise. At 0 it looks north-east.' },
    tilt: { type: 'f64', doc: 'From 0, a view from the side, to 1, from straight above.' },
    wantedTurn: 'f64',
    wantedTilt: 'f64',
  },
  { doc: 'Where the camera looks from.' },
);

/** What the camera looks at. It drifts after the player. */
export const Focus = resource(
  'Focus',
  { x: 'f64', y: 'f64', z: 'f64' },
  { cosmetic: true, doc: 'What the camera looks at.' },
);

/** The music that the level asks for. */
export const Playlist = resource(
  'Playlist',
  {
    song: { type: 'text', doc: 'The one to play. Empty leaves the choice to the view.' },
    changes: { type: 'u32', doc: 'How often the level has asked for another song.' },
    preferences: { type: 'list', of: { type: 'record', fields: { song: 'text', weight: 'f64' } } },
  },
  { cosmetic: true, doc: 'The music that the level asks for.' },
);

/** What can be heard or seen to happen. */
export const effectKinds = [
  'spawn',
  'jump',
  'bump',
  'trampoline',
  'splash',
  'acidSplash',
  'sandSpray',
  'flag',
  'goodPill',
  'badPill',
  'extraLife',
  'diamond',
  'switch',
  'teleport',
  'spike',
  'timeWarning',
  'finish',
] as const;

/** What can be heard or seen to happen. */
export type EffectKind = (typeof effectKinds)[number];

/** Something to hear or see, at the position of an object. */
export const Effect = event('Effect', {
  kind: { type: 'enum', options: effectKinds },
  subject: 'entity',
  x: 'f64',
  y: 'f64',
  z: 'f64',
  strength: { type: 'f64', default: 1, doc: 'For impacts and splashes, a speed.' },
});

/** A ball, a bird or a cactus has died. Its components can still be read. */
export const Perished = event('Perished', {
  subject: 'entity',
  cause: { type: 'enum', options: causes },
});

/** The player has gained or lost points or time for an object. */
export const Awarded = event('Awarded', { subject: 'entity', points: 'f64', seconds: 'f64' });

/** A script has asked for a sound, by the name of a file. */
export const SoundAsked = event('SoundAsked', { name: 'text' });
