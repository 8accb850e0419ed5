import { resource } from 'tickwork';
import type { Fields, Plugin, Replay, Snapshot, World } from 'tickwork';
import type { Point } from 'tickwork/scene';
import type { AnyTrigger } from 'tickwork/triggers';
import type { Level } from './document.ts';
import type { KitEditing, ObjectLook } from './editing.ts';
import type { Folder } from './files/folder.ts';
import type { Hitboxes } from './hitboxes.ts';
import type { Check } from './lint/finding.ts';
import type { Progress } from './progress.ts';

/** How the present try at a level is going. Every kit keeps it up to date. */
export const Attempt = resource(
  'Attempt',
  {
    outcome: { type: 'enum', options: ['running', 'finished', 'died'] },
    progress: { type: 'f64', min: 0, max: 1, doc: 'How much of the level is behind the player.' },
  },
  { doc: 'How the present try at a level is going.' },
);

/** A kind of object that a level can hold. */
export interface ObjectType {
  readonly name: string;
  /** The palette tab that it belongs in. */
  readonly category: string;
  readonly doc?: string;
  /** The fields of its `options`. */
  readonly options: Fields;
  /** What its objects do when they fire, if they are triggers. */
  readonly trigger?: AnyTrigger;
  /** How an editor draws it, unless the kit's editing says otherwise. */
  readonly sprite?: ObjectLook;
}

/** A level inside a file, which may hold several. */
export interface FoundLevel {
  readonly name: string;
  /** The pack, set or folder under which a list shows it. */
  readonly group?: string;
  read(progress?: Progress): Promise<Level>;
  /** The sound file of its starting song, if that was packed with it. */
  readonly readSong?: () => Promise<Uint8Array | undefined>;
  /** The level that follows a run which has ended, with whatever carries over written into it. */
  readonly next?: (world: World) => FoundLevel | undefined;
}

/** Where a file lies, for formats that spread a level over several. */
export interface Place {
  readonly folder: Folder;
  readonly path: string;
}

/** A file as the user supplied it. The format is told from the bytes, never from the name. */
export interface LevelFile {
  /** Names the level if its format cannot. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Absent if the file came alone. */
  readonly place?: Place;
}

export interface Exporter {
  /** With its dot, in lower case. */
  readonly extension: string;
  write(level: Level): string;
  /** What of the level this format cannot hold, in words. */
  losses(level: Level): readonly string[];
}

/** Something in a level that is kept, but not simulated or not drawn. */
export interface Unsupported {
  readonly what: string;
  readonly count: number;
}

export interface Inspection {
  readonly objects: number;
  readonly unsupported: readonly Unsupported[];
  /** Errors in the level's scripts. */
  readonly errors: readonly string[];
  readonly details: Readonly<Record<string, number | string | boolean>>;
}

export interface StartOptions {
  readonly seed?: number;
  /** Nothing kills the player. The recording says so, in its tuning. */
  readonly invincible?: boolean;
  /** Added to the kit's own: its view, say. */
  readonly plugins?: readonly Plugin[];
  readonly progress?: Progress;
}

/** The things that a level is only wholly beaten with. Each is known by its place among them. */
export interface Coins {
  /** How many a level has. */
  countIn(level: Level): number;
  /** Those that a run has collected, ascending from 0. */
  collectedIn(world: World): readonly number[];
}

/** The ways in which the same level can be played. A replay holds the one that was chosen. */
export interface Difficulties {
  /** The names of those that a level offers, easiest first. */
  offeredBy(level: Level): readonly string[];
  /** Call it before the first tick, and again after going back to before it was called. */
  choose(world: World, name: string): void;
  chosenIn(world: World): string;
}

/** A game's rules and formats: all that an app needs to load, run and edit its levels. */
export interface Kit {
  readonly name: string;
  readonly tickRate: number;
  /** The fields of a level's `settings`. */
  readonly settings: Fields;
  /** The fields that all its objects have: `objectFields`, and any of its own. */
  readonly objectFields: Fields;
  /** The types that an editor offers. */
  readonly objectTypes: readonly ObjectType[];
  readonly exporters: readonly Exporter[];
  /** Its own checks of a level, besides those that `lintLevel` derives from its fields. */
  readonly checks?: readonly Check[];
  readonly coins?: Coins;
  readonly difficulties?: Difficulties;
  /** What in a level spares a run part of it, in words, so that no run counts as beating it. */
  shortcutIn?(level: Level): string | undefined;
  /** Whether `restart` could have set a resource to this, in a world as it now stands. */
  isRestart?(world: World, resource: string, values: unknown): boolean;

  /** A type by name. Objects of an unknown type are kept, and listed as unsupported. */
  objectType(name: string): ObjectType | undefined;
  /** Undefined if the file is in none of its formats; a `FileError` if it is, but is damaged. */
  findLevels(file: LevelFile): readonly FoundLevel[] | undefined;
  /** The levels in a folder or a zip archive, whose files have these paths. */
  browse?(folder: Folder, paths: readonly string[]): Promise<readonly FoundLevel[]>;
  /** Reads a recording in another program's format, as `findLevels` reads levels. */
  importReplay(bytes: Uint8Array, level: Level): Replay | undefined;
  inspect(level: Level): Promise<Inspection>;
  /** A world at tick 0. Its `Attempt` says how the run is going. */
  start(level: Level, options?: StartOptions): Promise<World>;
  /**
   * Begins another attempt from a snapshot, keeping whatever outlives an attempt. Without this, an
   * app calls `world.restore`.
   */
  restart?(world: World, from: Snapshot): void;
  /** Whether a death was the last that the game allows, so that an app stops and says so. */
  isGameOver?(world: World): boolean;
  /** Only an endless game has this: the seconds that a run has lasted. The longest is best. */
  survived?(world: World): number;
  /** A run's score, in a game that keeps one apart from its triggers' points. */
  points?(world: World): number;
  /** Whether a level has no measure of progress, so that only the time tells runs apart. */
  isTimed?(level: Level): boolean;
  /** Where each player is, in level coordinates. */
  players(world: World): readonly Point[];
  /** A system that can move players the instant they press. A trace is sampled after it. */
  readonly tracedAfter?: string;
}

/** All of a kit that playing a native level needs. */
export type KitRules = Omit<
  Kit,
  | 'exporters'
  | 'findLevels'
  | 'browse'
  | 'importReplay'
  | 'checks'
  | 'coins'
  | 'shortcutIn'
  | 'isRestart'
>;

/** A button of the mouse, or a notch of its wheel. */
export type MouseInput = 'main' | 'secondary' | 'wheelUp' | 'wheelDown';

/** The devices that work one action. */
export interface Binding {
  /** What a settings screen calls the action. The default is its name. */
  readonly label?: string;
  /** `KeyboardEvent.code` values. */
  readonly keys?: readonly string[];
  /** A mouse button or a finger, anywhere on the game or on one half of it. */
  readonly pointer?: 'anywhere' | 'left' | 'right';
  /** Indices in the standard gamepad layout. */
  readonly buttons?: readonly number[];
  /** A stick's axis in the standard layout. With a direction, it acts as a button for that side. */
  readonly axis?: { readonly index: number; readonly direction?: -1 | 1 };
  /** A drag on the game works like a stick, centred where it began. Right and down are positive. */
  readonly drag?: 'x' | 'y';
  /** The pixels that the mouse moved in each tick, under pointer lock. Right and down are positive. */
  readonly motion?: 'x' | 'y';
  /** Heard only under pointer lock, which some other action's `motion` must ask for. */
  readonly mouse?: readonly MouseInput[];
  /** The keys and buttons that give -1, for an action that is an axis. */
  readonly negative?: Pick<Binding, 'label' | 'keys' | 'buttons'>;
}

/** How one person likes games to look. None of it may change a world's hash. */
export interface Preferences {
  /** The player's main colour and its trim, as `#rrggbb`. Without them, the game's own are used. */
  readonly playerColors?: readonly [string, string] | undefined;
  /** Leaves out what a level marks as mere detail. */
  readonly lowDetail: boolean;
  /** No shake and no flashes. */
  readonly reducedMotion: boolean;
}

/** A button that an app puts on a touch screen, and that holds an action. */
export interface TouchButton {
  readonly action: string;
  /** It shows an arrow, or else a short word. */
  readonly arrow?: 'left' | 'right' | 'up' | 'down';
  readonly word?: string;
  /** The thumb that it lies under. */
  readonly side: 'left' | 'right';
}

/** The part of a kit that needs a page. It has an entry point of its own. */
export interface KitView {
  /** The frame systems that draw a world. */
  readonly plugin: Plugin;
  /** The default bindings, by action. */
  readonly controls: Readonly<Record<string, Binding>>;
  /** How to play, in one sentence. */
  readonly hint: string;
  /** For the debug panel's overlay. */
  readonly hitboxes?: Hitboxes;
  /** Applies preferences to a running world, at any time. They outlast a restore. */
  prefer?(world: World, preferences: Preferences): void;
  /** The buttons that a level needs on a touch screen, where a tap is not enough. */
  touchButtons?(level: Level): readonly TouchButton[];
  /** Whether the level has asked, as it stands, for the count of attempts not to be shown. */
  hidesAttempts?(world: World): boolean;
}

/** A kit as a registry lists it, so that only the ones in use are ever loaded. */
export interface KitEntry {
  readonly name: string;
  /** What it reads, in words, for the message about a file that nobody reads. */
  readonly reads: string;
  /**
   * Whether a file that begins with this text may be in one of its formats. A kit that can tell is
   * loaded for no other file, and is asked before those that cannot.
   */
  recognises?(start: string): boolean;
  /** Matches the path of a file that makes a folder worth its `browse`. */
  readonly browses?: RegExp;
  load(): Promise<Kit>;
  /** Less to download than `load`, where other programs' formats weigh much. */
  loadRules?(): Promise<KitRules>;
  loadView(): Promise<KitView>;
  /** Without it, the editor goes by the kit's field descriptions and its view's art. */
  loadEditing?(): Promise<KitEditing>;
}

/** What a level file turned out to hold. */
export interface OpenedFile<K extends KitRules = Kit> {
  readonly entry: KitEntry;
  readonly kit: K;
  /** At least one. */
  readonly levels: readonly FoundLevel[];
}
