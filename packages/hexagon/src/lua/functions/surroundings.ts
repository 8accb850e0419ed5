import { FileError } from 'tickwork';
import type { LuaValue } from 'tickwork/script/lua';
import { Run } from '../../rules/state.ts';
import { FIELD } from '../../rules/units.ts';
import { textOf, wholeOf } from '../context.ts';
import type { HostTable } from '../context.ts';

/** The release of Open Hexagon whose functions these are. */
const VERSION = [2, 1, 7];

/** Only actions are recorded, so a key counts as down while the action that it usually has is. */
const KEYS = new Map([
  [0, 'left'],
  [71, 'left'],
  [3, 'right'],
  [72, 'right'],
  [38, 'focus'],
  [57, 'swap'],
]);
const MOUSE_BUTTONS = new Map([
  [0, 'left'],
  [1, 'right'],
  [2, 'swap'],
]);

/** The functions for chance, other scripts, and the program that a level runs in. */
export const surroundings: HostTable = ({ world, lua, runScript }) => {
  const { random } = world;
  const between = (low: LuaValue, high: LuaValue): number =>
    random.integer(wholeOf(low), wholeOf(high));
  const isHeld = (action: string | undefined): boolean => !!action && world.input.held(action);
  return {
    u_rndReal: () => random.next(),
    u_rndInt: between,
    u_rndIntUpper: (high) => between(1, high),
    u_rndSwitch: (mode, low, high) =>
      wholeOf(mode) === 0 ? random.next() : between(wholeOf(mode) === 1 ? 1 : low, high),
    u_getAttemptRandomSeed: () => world.seed + world.resource(Run).retries,

    u_execScript: (file) => runScript(textOf(file)),
    u_execDependencyScript(...args) {
      const [disambiguator = '', name = '', author = '', file = ''] = args.map(textOf);
      runScript(file, { disambiguator, name, author });
    },
    require(name) {
      if (name === 'bit') return lua.get('bit');
      throw new FileError('only "bit" can be required. Use u_execScript for a script.');
    },

    u_isKeyPressed: (key) => isHeld(KEYS.get(wholeOf(key))),
    u_isMouseButtonPressed: (button) => isHeld(MOUSE_BUTTONS.get(wholeOf(button))),
    // The real screen would make a run depend on where it is played.
    u_getWidth: () => FIELD.width,
    u_getHeight: () => FIELD.height,
    u_inMenu: () => false,
    u_isHeadless: () => false,
    l_getOfficial: () => true,
    u_getVersionMajor: () => VERSION[0],
    u_getVersionMinor: () => VERSION[1],
    u_getVersionMicro: () => VERSION[2],
    u_getVersionString: () => VERSION.join('.'),
    u_log: (text) => void lua.call('print', text),
  };
};
