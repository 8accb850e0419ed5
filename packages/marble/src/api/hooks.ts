import { service } from 'tickwork';
import type { Entity, World } from 'tickwork';
import { Animator, animator, AnimatorHandle } from 'tickwork/motion';
import type { AnimatorEnd } from 'tickwork/motion';
import { checkRoom, makeHook, recipes } from '../objects/make.ts';
import { Callbacks } from '../state/callbacks.ts';
import { ColorWave, HeightWave } from '../state/objects.ts';
import { Power, Ticking } from '../state/things.ts';
import { change } from './changing.ts';
import type { Action } from './creating.ts';
import { choose, describe, need, spot } from './describe.ts';

/** A callback for an event, which is given the object that it befell. */
export type EventCallback = (subject: Entity, object: false) => unknown;

const EVENTS = ['death', 'spawn', 'tick'] as const;
/** Added to a height modifier's corner, it makes the centres follow. */
const SMOOTH = 10;

/** What an animator does at an end, from the four bits for that end. */
function endOf(bits: number): AnimatorEnd {
  return bits & 2 ? 'stop' : bits & 4 ? 'bounce' : bits & 8 ? 'wrap' : bits & 1 ? 'remove' : 'pass';
}

/** The values at which animators removed themselves, since a script may still ask. */
const LastValues = service('LastValues', () => new Map<Entity, number>());

/** Undefined for an animator that has removed itself. */
function animatorOf(world: World, object: Entity): AnimatorHandle | undefined {
  if (!world.isAlive(object)) return undefined;
  need(world, object, Animator, 'an animator');
  return new AnimatorHandle(world, object);
}

/** The functions for what acts without being drawn, and for callbacks. */
export const hooks = {
  addCyclicPlatform: describe(
    'x0:int y0:int x1:int y1:int low high offset slowness -> object',
    'Cells that rest for 2, rise for 3, rest for 2 and sink for 3 times `slowness` seconds, starting `offset` into those 10.',
    (
      world,
      x0: number,
      y0: number,
      x1: number,
      y1: number,
      low: number,
      high: number,
      phase: number,
      slowness: number,
    ) => recipes.lift(world, { x0, y0, x1, y1 }, { low, high, phase, slowness }),
  ),
  addHeightmodifier: describe(
    'corner:int x:int y:int min max frequency phase not1:int? not2:int? not3:int? -> object',
    'Swings a corner of a cell, and those of its neighbours that meet it, except the ones named. With 10 added to the corner, the centres follow.',
    (
      world,
      corner: number,
      x: number,
      y: number,
      min: number,
      max: number,
      frequency: number,
      phase: number,
      not1?: number,
      not2?: number,
      not3?: number,
    ) => {
      const smooths = corner >= SMOOTH;
      const point = smooths ? corner - SMOOTH : corner;
      const spared = [0, 1, 2, 3].reduce(
        (bits, each) => ([not1, not2, not3].includes(each) ? bits | (1 << each) : bits),
        0,
      );
      const wave = { x, y, min, max, frequency, phase, smooths, spared };
      return makeHook(world, HeightWave({ ...wave, corner: point >= 0 && point <= 4 ? point : 0 }));
    },
  ),
  addColormodifier: describe(
    'channel:int x:int y:int min max frequency phase -> object',
    "Swings a cell's colour: 0 is all of it, 1 its red, 2 its green and 3 its blue.",
    (
      world,
      part: number,
      x: number,
      y: number,
      min: number,
      max: number,
      frequency: number,
      phase: number,
    ) => {
      const channel = ColorWave.fields.channel.options[part] ?? 'all';
      return makeHook(world, ColorWave({ channel, x, y, min, max, frequency, phase }));
    },
  ),
  animator: describe(
    'length position direction from to repeat:int callback:follower -> object',
    'A marker on a track, which starts at `position` modulo 1. While it moves, the callback gets a value between `from` and `to`. `repeat` is a sum of `animator` constants.',
    (
      world,
      length: number,
      position: number,
      direction: number,
      from: number,
      to: number,
      repeat: number,
      callback: ((value: number) => unknown) | false,
    ) => {
      checkRoom(world);
      const ends = { atStart: endOf(repeat), atEnd: endOf(repeat >> 4) };
      const { entity }: AnimatorHandle = animator(world, {
        length,
        position: position % 1,
        direction,
        from,
        to,
        ...ends,
        events: false,
        callback(value) {
          const { spent } = world.columns(Animator);
          if (spent[world.rowOf(world.idOf(entity), Animator)])
            world.service(LastValues).set(entity, value);
          if (callback) world.service(Callbacks).queue(callback, value);
        },
      });
      world.addNow(entity, Power);
      return entity;
    },
  ),
  setOnoff: describe(
    'object:object on:bool -> object',
    'Switches an object on or off. A spike, a platform or an animator that is off stands still, a switch only moves its lever, and anything else is out of play.',
    (world, object: Entity, on: boolean) => {
      if (!world.isEnabled(object)) return object;
      change(world, object, Animator, { manual: !on });
      return change(world, object, Power, { on });
    },
  ),
  animatorValue: describe(
    'animator:object',
    "An animator's value.",
    (world, object: Entity) =>
      animatorOf(world, object)?.getValue() ?? world.service(LastValues).get(object) ?? 0,
  ),
  setAnimatorDirection: describe(
    'animator:object direction -> object',
    'Sets how far an animator moves in a second. 0 stops it.',
    (world, object: Entity, direction: number) => {
      animatorOf(world, object)?.setDirection(direction);
      return object;
    },
  ),
  setAnimatorPosition: describe(
    'animator:object position -> object',
    'Moves an animator, to between 0 and its length.',
    (world, object: Entity, position: number) => {
      const handle = animatorOf(world, object);
      const length = handle ? world.get(object, Animator).length : 0;
      handle?.setPosition(position === length ? length : position % length || 0);
      return object;
    },
  ),
  trigger: describe(
    'x y radius callback:action -> object',
    'Calls back in every tick while the player is within a radius, at any height.',
    (world, x: number, y: number, radius: number, inside: Action) => {
      const zone = recipes.zone(world, spot(x, y), { radius });
      world.service(Callbacks).hold(zone, { inside });
      return zone;
    },
  ),
  triggerOnce: describe(
    'x y radius callback:action -> object',
    'Calls back the first time only.',
    (world, x: number, y: number, radius: number, enter: Action) => {
      const zone = recipes.zone(world, spot(x, y), { radius, once: true });
      world.service(Callbacks).hold(zone, { enter });
      return zone;
    },
  ),
  smartTrigger: describe(
    'x y radius entering:action leaving:action -> object',
    'Calls back when the player comes within a radius, and when it leaves.',
    (world, x: number, y: number, radius: number, enter: Action, leave: Action) => {
      const zone = recipes.zone(world, spot(x, y), { radius });
      world.service(Callbacks).hold(zone, { enter, leave });
      return zone;
    },
  ),
  onEvent: describe(
    'event:int subject:object callback:listener -> object',
    "Sets the callback for an object's death, spawning or every tick. It is given the object and false.",
    (world, event: number, subject: Entity, callback: EventCallback | false) => {
      const occasion = choose(EVENTS, event, 'event');
      if (!world.isAlive(subject)) return subject;
      world.service(Callbacks).hold(subject, { [occasion]: callback });
      if (occasion === 'tick') world.addNow(subject, Ticking);
      return subject;
    },
  ),
  getEventCallback: describe(
    'event:int subject:object',
    'The callback that an object has for an event, or false.',
    (world, event: number, subject: Entity) =>
      world.service(Callbacks).get(subject, choose(EVENTS, event, 'event')) as
        | EventCallback
        | false,
  ),
};
