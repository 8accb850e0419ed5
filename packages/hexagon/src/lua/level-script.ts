import { FileError, TickworkError } from 'tickwork';
import type { World } from 'tickwork';
import type { Lua, LuaFunction, LuaRuntime, LuaValue } from 'tickwork/script/lua';
import { describePack, isSamePack } from '../formats/pack.ts';
import type { PackName } from '../formats/pack.ts';
import { haltLevel } from '../rules/logic.ts';
import { Captions, LONGEST_TEXT } from '../rules/messages.ts';
import { Clock, Pulse, Rules, Run, sidesOf } from '../rules/state.ts';
import { queue } from '../rules/timelines.ts';
import { flagOf, textOf } from './context.ts';
import type { ScriptContext } from './context.ts';
import { hostFunctions } from './functions/all.ts';
import { playSegment } from './functions/sound.ts';
import type { LevelFiles } from './level-files.ts';
import type { LibraryCode, NativeLibrary } from './libraries.ts';

/** Steps for each call once the level has loaded, which has the interpreter's larger default. */
const BUDGET = 100_000_000;

/** Characters of source and messages that may wait on timelines, outside Lua's own memory. */
const MOST_QUEUED = 16_000_000;

const SHOW_GLOBAL = 'local value = _G[...]; if value ~= nil then return tostring(value) end';

/** All that a level's script needs, and that is the same in every attempt. */
export interface ScriptSource {
  readonly runtime: LuaRuntime;
  readonly files: LevelFiles;
  /** The path of the first script. */
  readonly main: string;
  /** The id of the pack's song that the level starts with. */
  readonly music: string | undefined;
  readonly libraries: readonly (NativeLibrary & LibraryCode)[];
}

/** One run of a level's script. An error in it halts the level. */
export class LevelScript implements ScriptContext {
  readonly world: World;
  readonly files: LevelFiles;
  readonly tracked = new Map<string, string>();
  readonly #source: ScriptSource;
  readonly #queued = new Map<number, { weight: number; action: () => void }>();
  #lua: Lua | undefined;
  #showGlobal: LuaFunction | undefined;
  #root: string;
  #lastTicket = 0;
  #queuedWeight = 0;

  constructor(world: World, source: ScriptSource) {
    this.world = world;
    this.files = source.files;
    this.#source = source;
    this.#root = source.files.root;
  }

  get lua(): Lua {
    return (this.#lua ??= this.#source.runtime.create({ random: this.world.random }));
  }

  readonly runScript = (file: string, pack?: PackName): void => {
    const library = pack && this.#source.libraries.find((each) => isSamePack(each, pack));
    if (library) return this.#runLibrary(library, file);
    const outer = this.#root;
    const root = pack ? this.files.rootOf(pack) : outer;
    if (root === undefined) {
      throw new FileError(
        `the level does not depend on the pack ${describePack(pack as PackName)}`,
      );
    }
    this.#root = root;
    try {
      this.#runFile(`${root}Scripts/${file}`, ...(root === '' ? [file] : []));
    } finally {
      this.#root = outer;
    }
  };

  readonly later = (timeline: number, weight: number, action: () => void): void => {
    if (this.#queuedWeight + weight > MOST_QUEUED) {
      throw new FileError(`timelines can hold ${MOST_QUEUED} characters. Queue less at once.`);
    }
    queue.call(this.world, timeline, ++this.#lastTicket);
    this.#queued.set(this.#lastTicket, { weight, action });
    this.#queuedWeight += weight;
  };

  /** Runs the level's file, and then its `onInit`. */
  start(): void {
    const { world } = this;
    const { main, music } = this.#source;
    const { retries } = world.resource(Run);
    this.#guard(() => {
      if (music !== undefined) world.resource(Pulse).beatDelay += playSegment(this, music, retries);
      this.lua.define(hostFunctions(this));
      this.#showGlobal = this.lua.compile(SHOW_GLOBAL, 'tracked value');
      this.#runFile(main);
    });
    if (retries > 0) this.call('onUnload');
    this.call('onInit');
    world.resource(Rules).sides = sidesOf(world);
  }

  /** Runs the level's `onLoad`, which is the last call that may take long. */
  finishLoading(): void {
    this.call('onLoad');
    this.lua.budget = BUDGET;
  }

  /** Calls a global function if there is one, and returns whether its result is true. */
  call(name: string, ...args: readonly LuaValue[]): boolean {
    return flagOf(this.#guard(() => this.lua.call(name, ...args)));
  }

  /** Does what was queued under a ticket, or with `cancelled` only forgets it. */
  redeem(ticket: number, cancelled = false): void {
    const queued = this.#queued.get(ticket);
    if (!queued) return;
    this.#queued.delete(ticket);
    this.#queuedWeight -= queued.weight;
    if (!cancelled) this.#guard(queued.action);
  }

  /** Copies the tracked globals to where the view reads them. */
  showTracked(): void {
    const captions = this.world.resource(Captions);
    if (this.tracked.size === 0 && captions.tracked.length === 0) return;
    captions.tracked = [...this.tracked].flatMap(([name, label]) => {
      const shown = this.#guard(() => this.#showGlobal?.call(name));
      const value = textOf(shown).slice(0, LONGEST_TEXT);
      return shown === undefined ? [] : [{ label: label.slice(0, LONGEST_TEXT), value }];
    });
  }

  #runFile(...choices: readonly string[]): void {
    const { path, source } = this.files.script(...choices);
    this.lua.run(source, path);
  }

  #runLibrary(library: NativeLibrary & LibraryCode, file: string): void {
    for (const first of library.runsFirst ?? []) {
      if (this.files.rootOf(first) !== undefined) this.runScript(first.file, first);
    }
    library.run(this, file);
  }

  #guard<T>(action: () => T): T | undefined {
    if (this.world.resource(Clock).halted) return undefined;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof TickworkError)) throw error;
      haltLevel(this.world, error.message);
      return undefined;
    }
  }
}
