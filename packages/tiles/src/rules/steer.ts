import { service, system } from 'tickwork';
import type { Actor } from '../board/actor.ts';
import type { Board } from '../board/board.ts';
import { contentsOf, dropWielded, setContents, takeFrom } from '../board/inventory.ts';
import { toNumber } from '../board/kind.ts';
import { Body, Cell, Players, Tile, TICK_RATE } from '../board/state.ts';
import { isSteered } from '../physics/forces.ts';
import { Motion } from '../physics/motion.ts';
import { boardOf } from './the-board.ts';

/**
 * `forceX` and `forceY` go from -1 to 1, for keys, sticks and fingers. `mouseX` and `mouseY` are the
 * pixels that a mouse moved in this tick, and must be set back to 0. Right and down are positive.
 */
export const actions = [
  'forceX',
  'forceY',
  'mouseX',
  'mouseY',
  'use',
  'next',
  'previous',
  'giveUp',
] as const;

/** The actor that the current player uses items with, and that the screen follows. */
export function leadOf(board: Board): Actor | undefined {
  let steered: Actor | undefined;
  for (const actor of board.actors) {
    if (actor.state === 'dead') continue;
    if (actor.player === board.players.current) return actor;
    if (isSteered(actor)) steered ??= actor;
  }
  return steered;
}

function useItem(actor: Actor): void {
  const item = actor.wielded;
  if (!item) return;
  const outcome = item.family.use?.(item, actor) ?? 'drop';
  if (outcome === 'spend') takeFrom(actor, item).remove();
  const canDrop = actor.state !== 'swallowed' && actor.state !== 'waiting';
  if (outcome !== 'drop' || !canDrop) return;
  actor.bodies.dropCell[actor.row] = actor.cell;
  dropWielded(actor, actor.cell);
}

function rotateItems(actor: Actor, places: number): void {
  const pack = actor.board.packOf(actor.player);
  const items = pack ? contentsOf(pack) : [];
  if (!pack || items.length < 2) return;
  setContents(pack, [...items.slice(places), ...items.slice(0, places)]);
  actor.announce('rotateItems');
}

/** Uses and turns the inventory. */
export const handleItems = system('handleItems', {
  stage: 'input',
  writes: [Tile, Cell, Players],
  run({ world, input }) {
    const board = boardOf(world);
    if (input.pressed('giveUp'))
      for (const actor of board.actors) if (isSteered(actor)) actor.send('suicide');
    board.players.declines = input.held('use') || input.held('next');
    const turn = Number(input.pressed('next')) - Number(input.pressed('previous'));
    const lead = turn !== 0 || input.pressed('use') ? leadOf(board) : undefined;
    if (lead && turn !== 0) rotateItems(lead, turn);
    if (lead && input.pressed('use')) useItem(lead);
  },
});

const Physics = service('TilesPhysics', (world) => new Motion(boardOf(world)));

/** Moves the actors, and lets them meet the grid and each other. */
export const roll = system('roll', {
  stage: 'physics',
  writes: [Body, Tile, Cell],
  tunables: {
    mouseSpeed: { value: 7, min: 1, max: 15 },
    stickForce: { value: 16, min: 1, max: 100 },
    invincible: { value: false },
  },
  run({ world, input, tunables }) {
    const { mouseSpeed, stickForce, invincible } = tunables;
    for (const actor of boardOf(world).actors) {
      actor.family.think?.(actor);
      if (invincible)
        actor.bodies.shield[actor.row] = Math.max(actor.bodies.shield[actor.row], 2 / TICK_RATE);
    }
    const x =
      toNumber(input.value('mouseX')) * mouseSpeed + toNumber(input.value('forceX')) * stickForce;
    const y =
      toNumber(input.value('mouseY')) * mouseSpeed + toNumber(input.value('forceY')) * stickForce;
    world.service(Physics).advance(x, y);
  },
});
