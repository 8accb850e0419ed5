import type { Point } from 'tickwork/scene';
import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { Attractor } from '../../physics/forces.ts';
import { asOn, onField, switchable } from '../attributes.ts';

const MOUTH = 0.125;

/** The attributes of whatever sends actors elsewhere. */
export const destinationFields = {
  target: { type: 'text', refers: 'name', doc: 'The name of the object to which it leads.' },
  targetx: { type: 'f64', unit: 'tiles', doc: 'Where it leads, if it has no target.' },
  targety: { type: 'f64', unit: 'tiles' },
} as const;

/** Where an item leads, best first: by its wires, its target or its coordinates. */
export function destinationsOf(item: Piece): Point[] {
  const { board } = item;
  const wires = board.signals.wiresOf(item);
  if (wires.length > 0)
    return wires.map(({ cell }) => ({ x: board.columnOf(cell) + 0.5, y: board.rowOf(cell) + 0.5 }));
  if (item.get('targetx') !== undefined && item.get('targety') !== undefined) {
    return [{ x: item.number('targetx'), y: item.number('targety') }];
  }
  const target = board.named(item.text('target'));
  return target?.isPlaced ? [{ x: target.x, y: target.y }] : [];
}

/** Some levels call it `force`. */
function strengthOf(item: Piece, usual: number): number {
  return item.number('strength', item.number('force', usual));
}

const fieldFields = {
  strength: { type: 'f64', default: 30, doc: "Unless it is set, the level's." },
  range: { type: 'f64', default: 10, unit: 'tiles', doc: "Unless it is set, the level's." },
  on: onField,
} as const;

/** It attracts while it is `on`, and swallows in any case. */
export const wormhole = itemFamily('wormhole', {
  doc: 'Draws actors in, and puts them out somewhere else.',
  attributes: {
    ...destinationFields,
    ...fieldFields,
    interval: { type: 'f64', min: 0, unit: 'seconds', doc: 'How long it rests after each.' },
  },
  stored: { on: asOn },
  tag: Attractor,
  fixed: true,
  field: {
    strength: (item) => strengthOf(item, item.board.laws.wormholeForce),
    range: (item) => item.number('range', item.board.laws.wormholeRange),
  },
  messages: switchable(),
  under(item, actor) {
    if (!actor.isFree || item.timeLeft > 0 || actor.distanceTo(item) >= MOUTH) return;
    const [goal] = destinationsOf(item);
    if (!goal) return;
    item.announce('warp');
    actor.warp(goal.x, goal.y);
    if (item.is('interval')) item.wait(item.number('interval'));
  },
});

/** It attracts while it is `on`. */
export const magnet = itemFamily('magnet', {
  doc: 'Draws actors towards itself while it is on.',
  attributes: fieldFields,
  stored: { on: asOn },
  tag: Attractor,
  fixed: true,
  sturdy: true,
  field: {
    strength: (item) => strengthOf(item, item.board.laws.magnetForce),
    range: (item) => item.number('range', item.board.laws.magnetRange),
  },
  messages: switchable(),
});
