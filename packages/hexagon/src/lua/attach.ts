import { plugin, service, system } from 'tickwork';
import type { Plugin, Rebuildable, World } from 'tickwork';
import { loadLua } from 'tickwork/script/lua';
import type { LevelLogic } from '../rules/logic.ts';
import { Captions } from '../rules/messages.ts';
import { hexagonRules } from '../rules/plugin.ts';
import { LevelFiles } from './level-files.ts';
import { LevelScript } from './level-script.ts';
import { nativeLibraries } from './libraries.ts';

/** Ticks between readings of the tracked values. */
const TRACKING_INTERVAL = 8;

/** A world's script. Each restore replaces its value. */
export const Script = service<Rebuildable<LevelScript>>('Script');

const showTracked = system('showTracked', {
  stage: 'end',
  writes: [Captions],
  run({ world }) {
    if (world.tick % TRACKING_INTERVAL === 0) world.service(Script).value.showTracked();
  },
});

const scripting = plugin('hexagonScript', { requires: [hexagonRules], systems: [showTracked] });

/** A script that is ready to join a world. */
export interface LoadedScript {
  readonly plugins: readonly Plugin[];
  /** Gives a world that has those plugins the script, which first runs in its first tick. */
  attach(world: World): LevelLogic;
}

function logicOf(script: Rebuildable<LevelScript>): LevelLogic {
  const calling = (name: string) => (): void => void script.value.call(name);
  return {
    onInit: () => script.value.start(),
    onLoad: () => script.value.finishLoading(),
    onInput: (...args) => script.value.call('onInput', ...args),
    onUpdate: (frames) => void script.value.call('onUpdate', frames),
    onStep: calling('onStep'),
    onIncrement: calling('onIncrement'),
    onCursorSwap: calling('onCursorSwap'),
    onPreDeath: calling('onPreDeath'),
    onDeath: calling('onDeath'),
    onCall: (ticket) => script.value.redeem(ticket),
    onCancel: (ticket) => script.value.redeem(ticket, true),
  };
}

/** Loads Lua, and the native libraries that a level's files name. */
export async function loadScript(
  texts: Readonly<Record<string, string>>,
  main: string,
  song: string,
): Promise<LoadedScript> {
  const scripts = Object.entries(texts).filter(([path]) => path === main || /\.lua$/i.test(path));
  const named = nativeLibraries.filter(({ disambiguator }) =>
    scripts.some(([, text]) => text.includes(disambiguator)),
  );
  const [runtime, libraries] = await Promise.all([
    loadLua(),
    Promise.all(named.map(async (library) => ({ ...library, ...(await library.load()) }))),
  ]);
  const files = new LevelFiles(texts, main);
  const music = /^[^/]+\/Music\/(.+)\.ogg$/.exec(song)?.[1];
  return {
    plugins: [scripting, ...libraries.flatMap((library) => library.plugin ?? [])],
    attach(world) {
      const source = { runtime, files, main, music, libraries };
      const script = world.rebuildable(() => new LevelScript(world, source));
      world.provide(Script, script);
      return logicOf(script);
    },
  };
}
