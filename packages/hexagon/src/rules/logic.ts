import { Problem, service } from 'tickwork';
import type { World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Clock } from './state.ts';

/** What a level does at each point of a tick. A Lua script's functions of the same names are one. */
export interface LevelLogic {
  /** In the first tick, once the difficulty is known, before the pulses are set going. */
  onInit?(): void;
  /** In the first tick, when all else is ready. */
  onLoad?(): void;
  /** In every tick. `movement` is -1, 0 or 1. Returning true keeps the controls from the player. */
  onInput?(frames: number, movement: number, focus: boolean, swap: boolean): boolean | void;
  /** In every tick that is not paused. */
  onUpdate?(frames: number): void;
  /** Whenever the main timeline is empty, to queue the next walls. */
  onStep?(): void;
  onIncrement?(): void;
  onCursorSwap?(): void;
  /** At any touch that would kill, even if the player cannot die. */
  onPreDeath?(): void;
  onDeath?(): void;
  /** A timeline has come to a `call` step with this ticket. */
  onCall?(ticket: number): void;
  /** A timeline was cleared before it came to a `call` step with this ticket. */
  onCancel?(ticket: number): void;
}

/** A world's level logic. Supply it with `world.provide(Logic, logic)`. */
export const Logic = service<LevelLogic>('Logic', () => ({}));

/** Whether the player still lives. */
export function isRunning(world: World): boolean {
  return world.resource(Attempt).outcome === 'running';
}

/** Reports a fault in the level and stops its clock, as no more walls will come to be dodged. */
export function haltLevel(world: World, message: string): void {
  const clock = world.resource(Clock);
  if (!clock.halted) world.emit(Problem, { message });
  clock.halted = true;
}
