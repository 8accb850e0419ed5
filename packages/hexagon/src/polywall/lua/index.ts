import { motion } from 'tickwork/motion';
import type { Plugin } from 'tickwork';
import type { Lua } from 'tickwork/script/lua';
import {
  enableAccurateMockPlayers,
  freezeAllWallParametersUponCreation,
  polyWall,
} from '../layer.ts';
import { COMPANIONS_SOURCE } from './companions-source.ts';
import { ScriptFunctions } from './functions.ts';
import { layerHost } from './layers.ts';
import { parameterHost } from './parameters.ts';
import { mockParts, wallParts } from './parts.ts';
import { POLYWALL_SOURCE } from './polywall-source.ts';
import { runBuiltIn } from './script.ts';
import type { Script } from './script.ts';
import { SLIDERS_SOURCE } from './sliders-source.ts';
import { sliderHost } from './sliders.ts';

interface Library {
  readonly plugin: Plugin;
  run(script: Script): void;
}

/** Several scripts of one level may ask for a library, and all get the same one. */
function library(source: string, host: (script: Script) => object): Library {
  const served = new WeakSet<Lua>();
  return {
    plugin: motion,
    run({ world, lua }) {
      if (served.has(lua)) return;
      served.add(lua);
      runBuiltIn(lua, COMPANIONS_SOURCE + source, host({ world, lua }));
    },
  };
}

/** Defines `PolyWall`, `MockPlayer` and their two switches. */
export const polyWallLibrary = library(POLYWALL_SOURCE, (script) => {
  const { world } = script;
  const functions = new ScriptFunctions(world);
  return {
    ...parameterHost(script, functions),
    ...layerHost(script, functions),
    wallParts,
    mockParts,
    base: polyWall(world).entity,
    enableAccurateMockPlayers: () => enableAccurateMockPlayers(world),
    freezeAllWallParametersUponCreation: () => freezeAllWallParametersUponCreation(world),
  };
});

/** Defines the sliders, the timers and `Keyframe`. */
export const sliderLibrary = library(SLIDERS_SOURCE, sliderHost);
