import type { HostFunction, LuaValue } from 'tickwork/script/lua';
import { addMessage, clearMessages } from '../../rules/messages.ts';
import { Run } from '../../rules/state.ts';
import {
  clearTimeline,
  createTimeline,
  isCustomTimeline,
  queue,
  Timelines,
} from '../../rules/timelines.ts';
import { FRAMES_PER_SECOND } from '../../rules/units.ts';
import { flagOf, numberOf, textOf, wholeOf } from '../context.ts';
import type { HostTable, ScriptContext } from '../context.ts';

type StepMaker = (line: number, argument: LuaValue) => void;

/** What can be queued on any timeline, by the name that follows its prefix. */
function stepMakers({ world, lua, later }: ScriptContext) {
  const frames = (seconds: LuaValue): number => numberOf(seconds) * FRAMES_PER_SECOND;
  return {
    wait: (line, time) => queue.wait(world, line, numberOf(time)),
    waitS: (line, time) => queue.wait(world, line, frames(time)),
    waitUntilS: (line, time) => queue.waitUntil(world, line, frames(time)),
    stopTime: (line, time) => queue.pause(world, line, numberOf(time)),
    stopTimeS: (line, time) => queue.pause(world, line, frames(time)),
    kill: (line) => queue.kill(world, line),
    eval(line, given) {
      const source = textOf(given);
      const place = lua.where();
      const isNested = !place || place.file.endsWith(')');
      const name = isNested ? (place?.file ?? 'eval') : `${place.file} (from line ${place.line})`;
      later(line, source.length, () => lua.run(source, name));
    },
  } satisfies Record<string, StepMaker>;
}

/** The functions that queue steps: `t_` on the main timeline, `e_` on events, `ct_` on any other. */
export const timelines: HostTable = (context) => {
  const { world, later } = context;
  const { main, events } = world.resource(Timelines);
  const functions: Record<string, HostFunction> = {};
  for (const [name, make] of Object.entries<StepMaker>(stepMakers(context))) {
    if (!name.startsWith('stop')) functions[`t_${name}`] = (argument) => make(main, argument);
    functions[`e_${name}`] = (argument) => make(events, argument);
    functions[`ct_${name}`] = (handle, argument) => {
      if (isCustomTimeline(world, numberOf(handle))) make(numberOf(handle), argument);
    };
  }
  const message =
    ({ important = false, silent = false }): HostFunction =>
    (given, frames) => {
      if (!important && world.resource(Run).retries > 0) return;
      const text = textOf(given);
      later(events, text.length, () => addMessage(world, text, numberOf(frames), silent));
    };
  return {
    ...functions,
    t_clear: () => clearTimeline(world, main),
    ct_create: () => createTimeline(world),
    e_messageAdd: message({}),
    e_messageAddImportant: message({ important: true }),
    e_messageAddImportantSilent: message({ important: true, silent: true }),
    e_clearMessages: () => clearMessages(world),
  };
};

/** The functions that queue plain walls. */
export const plainWalls: HostTable = ({ world }) => {
  const { main } = world.resource(Timelines);
  /** A function whose arguments are these fields of a wall, in order. */
  const wallOf =
    (fields: readonly (keyof Parameters<typeof queue.wall>[2])[], scaled = false): HostFunction =>
    (...args) => {
      const values = fields.map((name, at) => {
        const read = name === 'side' ? wholeOf : name === 'bounces' ? flagOf : numberOf;
        return [name, read(args[at])];
      });
      queue.wall(world, main, Object.fromEntries(values), scaled);
    };
  const place = ['side', 'thickness'] as const;
  const speed = ['speed', 'acceleration', 'minSpeed', 'maxSpeed'] as const;
  const curve = ['curve', 'curveAcceleration', 'minCurve', 'maxCurve'] as const;
  return {
    w_wall: wallOf(place),
    w_wallAdj: wallOf([...place, 'speed']),
    w_wallAcc: wallOf([...place, ...speed], true),
    w_wallHModSpeedData: wallOf(['hueShift', ...place, ...speed, 'bounces']),
    w_wallHModCurveData: wallOf(['hueShift', ...place, ...curve, 'bounces']),
  };
};
