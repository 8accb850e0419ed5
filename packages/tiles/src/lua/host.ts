import { UsageError } from 'tickwork';
import { Handle } from 'tickwork/script';
import { several } from 'tickwork/script/lua';
import type { HostFunction, Lua, LuaValue } from 'tickwork/script/lua';
import type { LevelApi } from '../api/level-api.ts';
import { toDirection } from '../board/directions.ts';
import type { GridLayer, Layer } from '../board/family.ts';
import type { Piece } from '../board/piece.ts';
import {
  attributes,
  handleOf,
  number,
  optional,
  pair,
  pairs,
  pieceOf,
  scalar,
  spot,
  text,
} from './values.ts';

type Functions = Record<string, HostFunction>;

/** What placing one object counts against a script's budget. */
const STEPS_PER_OBJECT = 100;

/** Stands for all the objects of a kind. Only the oxyds' answers to messages. */
const TEMPLATE = 'template';

/** The global functions that build a level. The prelude adds their other spellings. */
export function builders(level: LevelApi, lua: Lua): Functions {
  const setter = (method: 'setFloor' | 'setItem' | 'setStone' | 'setActor'): HostFunction => {
    return (kind, x, y, given) =>
      handleOf(level[method](text(kind), number(x), number(y), attributes(given)));
  };
  const drawer = (method: 'drawFloor' | 'drawItems' | 'drawStones'): HostFunction => {
    return (kind, start, step, count, given) => {
      lua.charge(Math.max(0, number(count)) * STEPS_PER_OBJECT);
      level[method](text(kind), pair(start), pair(step), number(count), attributes(given));
    };
  };
  const area = (
    x: LuaValue,
    y: LuaValue,
    w: LuaValue,
    h: LuaValue,
  ): [number, number, number, number] => {
    const width = optional(w) ?? level.width;
    const height = optional(h) ?? level.height;
    lua.charge(Math.max(1, width) * Math.max(1, height) * STEPS_PER_OBJECT);
    return [number(x), number(y), width, height];
  };
  const filler = (
    method: 'fillFloor' | 'fillItems' | 'fillStones' | 'drawBorder',
  ): HostFunction => {
    return (kind, x, y, w, h) => level[method](text(kind), ...area(x, y, w, h));
  };
  return {
    set_floor: setter('setFloor'),
    set_item: setter('setItem'),
    set_stone: setter('setStone'),
    set_actor: setter('setActor'),
    set_stones: (kind, places, given) =>
      level.setStones(text(kind), pairs(places), attributes(given)),
    fill_floor: filler('fillFloor'),
    fill_items: filler('fillItems'),
    fill_stones: filler('fillStones'),
    draw_border: filler('drawBorder'),
    draw_floor: drawer('drawFloor'),
    draw_items: drawer('drawItems'),
    draw_stones: drawer('drawStones'),
    draw_checkerboard_floor: (first, second, x, y, w, h, given) =>
      level.drawCheckerboardFloor(
        text(first),
        text(second),
        ...area(x, y, w, h),
        attributes(given),
      ),
    make_object: (kind, given) => handleOf(level.makeObject(text(kind), attributes(given))),
    set_attribs: (object, given) => pieceOf(level.board, object)?.set(attributes(given) ?? {}),
    SetDefaultAttribs: (kind, given) =>
      level.setDefaultAttributes(text(kind), attributes(given) ?? {}),
    oxyd_shuffle: () => level.shuffleOxyds(),
    oxyd_closeall: () => level.closeOxyds(),
  };
}

/** The functions of the table `enigma` that deal with objects. */
export function objectFunctions(level: LevelApi): Functions {
  const { board } = level;
  const find = (object: LuaValue): Piece | undefined => pieceOf(board, object);
  const getter = (layer: GridLayer): HostFunction => {
    return (x, y) => handleOf(level.get(layer, number(x), number(y)));
  };
  const placer = (layer: Layer): HostFunction => {
    return (x, y, object) => {
      const piece = find(object);
      if (piece?.kind.layer !== layer)
        throw new UsageError(`Expected an object for the ${layer} layer.`);
      level.place(piece, number(x), number(y));
    };
  };
  return {
    MakeObject: (kind) => handleOf(level.makeObject(text(kind))),
    GetObjectTemplate: (kind) => new Handle(TEMPLATE, Number(kind === 'st-oxyd')),
    SetFloor: placer('floor'),
    SetItem: placer('item'),
    SetStone: placer('stone'),
    SetActor: placer('actor'),
    GetFloor: getter('floor'),
    GetItem: getter('item'),
    GetStone: getter('stone'),
    KillItem: (x, y) => level.killItem(number(x), number(y)),
    KillStone: (x, y) => level.killStone(number(x), number(y)),
    GetNamedObject: (name) => (name === undefined ? undefined : handleOf(level.named(text(name)))),
    NameObject: (object, name) => find(object)?.set({ name: text(name) }),
    GetKind: (object) => find(object)?.kind.reportedAs,
    GetAttrib: (object, name) =>
      name === 'kind' ? find(object)?.kind.reportedAs : find(object)?.get(text(name)),
    SetAttrib: (object, name, value) => find(object)?.set({ [text(name)]: scalar(value) }),
    IsSameObject: (first, second) => find(first) === find(second),
    GetPos(object) {
      const piece = find(object);
      return piece?.isPlaced ? several(Math.floor(piece.x), Math.floor(piece.y)) : several(-1, -1);
    },
    SendMessage(object, message, value) {
      const isEveryOxyd = object instanceof Handle && object.kind === TEMPLATE && object.id === 1;
      if (!isEveryOxyd) level.sendMessage(find(object), text(message, 'a message'), scalar(value));
      else if (message === 'shuffle') level.shuffleOxyds();
      else if (message === 'closeall') level.closeOxyds();
    },
    AddSignal: (from, to, message) =>
      level.addSignal(spot(from), spot(to), text(message ?? 'signal')),
    AddRubberBand(first, second, strength, length, minimum) {
      const [actor, anchor] = [find(first), find(second)];
      if (!first || !second) throw new UsageError('A rubber band needs an object at each end.');
      if (actor && anchor)
        level.addRubberBand(actor, anchor, optional(strength), optional(length), optional(minimum));
    },
    AddScramble(x, y, side) {
      const direction = 'wsen'.indexOf(text(side).charAt(0) || '?');
      if (direction < 0)
        throw new UsageError('The direction of a scramble is one of w, s, e and n.');
      level.addScramble(number(x), number(y), toDirection(direction));
    },
    SetScrambleIntensity: (intensity) => void (level.scrambleIntensity = number(intensity)),
    EmitSound(object) {
      const piece = find(object);
      if (piece?.isPlaced) piece.announce('chime');
    },
  };
}
