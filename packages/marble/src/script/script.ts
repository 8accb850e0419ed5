import { FileError, Problem } from 'tickwork';
import type { World } from 'tickwork';
import { joinPath } from 'tickwork/level';
import type { Level } from 'tickwork/level';
import { ScriptError } from 'tickwork/script';
import { createScheme } from 'tickwork/script/scheme';
import type { Scheme } from 'tickwork/script/scheme';
import { apiFunctions, hyphenate } from '../api/api.ts';
import { callbackKinds } from '../api/describe.ts';
import type { LevelScript } from '../load/populate.ts';
import { settingsOf } from '../settings.ts';
import { ScriptLog } from '../state/game.ts';
import { bindApi } from './bind.ts';
import type { Invoke } from './bind.ts';
import { soundPart, survey } from './survey.ts';

/** Steps for one callback. Loading has the interpreter's usual budget. */
const CALLBACK_BUDGET = 5_000_000;
/** An error in a callback may recur in every tick, so only so many different ones are told. */
const MOST_ERRORS = 20;

/** The procedures that take callbacks. A script has no way to one but by its name. */
const CALLING_BACK = apiFunctions
  .filter(([, { parameters }]) => parameters.some(({ kind }) => callbackKinds.includes(kind)))
  .map(([name]) => hyphenate(name));

/** Notes a script's error. Returns it if it has not been seen before. */
function note(world: World, error: unknown): string | undefined {
  if (!(error instanceof ScriptError)) throw error;
  const log = world.resource(ScriptLog);
  if (log.errors.length >= MOST_ERRORS || log.errors.includes(error.message)) return undefined;
  log.errors = [...log.errors, error.message];
  return error.message;
}

/** Prepares a level's script for a world. Each run of it begins in a fresh interpreter. */
export function prepareScript(world: World, level: Level): LevelScript {
  const { script: path, carried } = settingsOf(level);
  const { files = {} } = level;
  if (!Object.hasOwn(files, path))
    throw new FileError(`The script ${path} is not among the level's files.`);
  const sources = Object.entries(files).filter(([name]) => !name.endsWith('.base64'));
  const [source, malformed] = soundPart(files[path], path);
  let scheme: Scheme;

  const load = (name: string, from: string): { source: string; file: string } | undefined => {
    const file = joinPath(from, '..', name);
    if (file === undefined)
      throw new Error(`${JSON.stringify(name)} is outside the level's folder`);
    return Object.hasOwn(files, file) ? { source: files[file], file } : undefined;
  };

  const invoke: Invoke = (id, ...values) => {
    if (scheme.stopped) return;
    try {
      scheme.procedureOf(id)?.call(...values);
    } catch (error) {
      const message = note(world, error);
      if (message) world.emit(Problem, { message });
    }
  };

  return {
    mayCallBack: sources.some(([, text]) => CALLING_BACK.some((name) => text.includes(name))),
    run() {
      scheme = createScheme({ random: world.random, load });
      bindApi(world, scheme, invoke);
      // A bonus level leads to where an earlier level says. Opened alone, it leads nowhere.
      for (const name of survey(source, path).exitVariables) {
        if (!scheme.has(name)) scheme.run(`(define ${name} "")`, 'the prelude');
      }
      let fatal: ScriptError | undefined;
      try {
        scheme.readGlobals(carried.globals, 'the carried globals');
        scheme.run(source, path);
        if (malformed) throw malformed;
      } catch (error) {
        note(world, error);
        if (scheme.stopped) fatal = error as ScriptError;
      }
      scheme.budget = CALLBACK_BUDGET;
      return fatal;
    },
    globals: () => scheme.writeGlobals(),
  };
}
