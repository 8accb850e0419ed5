import { describeField } from 'tickwork';
import type { HostFunction, LuaValue } from 'tickwork/script/lua';
import type { LevelApi } from '../api/level-api.ts';
import type { Attributes, Family } from '../board/family.ts';
import { kindOf } from '../board/kind.ts';
import { Laws } from '../board/laws.ts';
import { Screen } from '../board/state.ts';
import { plainFloor } from '../families/floors/ground.ts';
import { glass } from '../families/stones/glass.ts';
import { hollowStone } from '../families/stones/grate.ts';
import { movable, wall } from '../families/stones/wall.ts';
import { number, text } from './values.ts';

type Law = Exclude<keyof typeof Laws.fields, 'difficulty' | 'engine'>;

/** `enigma.SlopeForce` is the law `slopeForce`. */
function lawNamed(name: LuaValue): Law | undefined {
  const law =
    typeof name === 'string' ? name.replace(/^[A-Z]/, (first) => first.toLowerCase()) : '';
  const isOpen = law !== name && !['difficulty', 'engine', 'extraLives'].includes(law);
  return isOpen && Object.hasOwn(Laws.fields, law) ? (law as Law) : undefined;
}

/** By the numbers of `display.FOLLOW_*`. */
const FOLLOW_MODES = ['flip', 'halves', 'flip', 'screens', 'smooth'] as const;

/** A run must repeat, so for scripts it is always noon on Saturday, 15 June 2002. */
const CALENDAR: Readonly<Record<string, string>> = {
  Y: '2002',
  y: '02',
  m: '06',
  d: '15',
  e: '15',
  j: '166',
  w: '6',
  u: '6',
  H: '12',
  I: '12',
  M: '00',
  S: '00',
  s: '1024142400',
};

/** What a script sees of the game around its level, by the dotted names of globals. */
export function surroundings(level: LevelApi): Record<string, HostFunction | number> {
  const { laws, world, catalogue } = level.board;
  const define = (name: LuaValue, family: Family, attributes?: Attributes): void => {
    catalogue.define(kindOf(text(name), family, attributes));
  };
  return {
    'options.Difficulty': laws.difficulty === 'hard' ? 2 : 1,
    level_width: level.width,
    level_height: level.height,
    '__host.getLaw'(name) {
      const law = lawNamed(name);
      return law && Number(laws[law]);
    },
    '__host.setLaw'(name, value) {
      const law = lawNamed(name);
      if (!law) return false;
      const isSwitch = describeField(Laws.fields[law]).type === 'bool';
      Object.assign(laws, { [law]: isSwitch ? number(value) !== 0 : number(value) });
      return true;
    },
    'enigma.AddConstantForce': (x, y) =>
      void Object.assign(laws, { forceX: number(x), forceY: number(y) }),
    'enigma.SetCompatibility'(name) {
      laws.engine = Laws.fields.engine.options.find((each) => each === name) ?? 'enigma';
    },
    'enigma.GetTicks': () => Math.round(world.time * 1000),
    'enigma.IsSolved': () => undefined,
    'enigma.FindDataFile': (path) => path,
    'enigma.date': (format) =>
      text(format ?? '%Y-%m-%d').replace(
        /%(.)/g,
        (_, letter: string) => CALENDAR[letter] ?? letter,
      ),
    'display.SetFollowMode': (mode) =>
      void (world.resource(Screen).follow = FOLLOW_MODES[number(mode)] ?? 'flip'),
    'display.SetScrollBoundary'() {},
    'display.DefineAlias': (name, as) => catalogue.disguise(text(name), text(as)),
    'world.Resize': (width, height) =>
      level.createWorld(Math.floor(number(width)), Math.floor(number(height))),
    'world.DefineSimpleStone': (name, _sound, isHollow, isGlass) =>
      define(name, number(isHollow) ? hollowStone : number(isGlass) ? glass : wall),
    'world.DefineSimpleStoneMovable': (name, _sound, isGlass) =>
      define(name, number(isGlass) ? glass : movable, { movable: true, porous: false }),
    'world.DefineSimpleFloor'(name, friction, mousefactor, burnable, after) {
      const burnsTo = typeof after === 'string' && catalogue.find(after) ? after : '';
      define(name, plainFloor, {
        friction: number(friction),
        mousefactor: number(mousefactor),
        burnable: number(burnable),
        burnsTo,
      });
    },
  };
}
