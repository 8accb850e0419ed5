import { opposite } from '../../board/directions.ts';
import type { Direction } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { slide } from '../../board/pushing.ts';
import { asDirection, directionField, readDirection } from '../attributes.ts';

const STEP_SECONDS = 0.36;

function head(stone: Piece, direction: Direction): void {
  if (stone.state === 'falling') return;
  if (direction !== stone.direction) stone.enter('active', STEP_SECONDS);
  stone.direction = direction;
}

function knock(stone: Piece): void {
  stone.stoneTo(stone.direction)?.send('trigger', stone.direction, stone);
}

function fallIn(stone: Piece): void {
  const isOverAbyss = stone.board.floorAt(stone.cell)?.family.depth === 'abyss';
  if (!isOverAbyss || stone.state === 'falling') return;
  stone.announce('fall');
  stone.enter('falling', STEP_SECONDS);
}

/** It is `active` while it rolls in its `direction`, and `idle` once it has knocked and stopped. */
export const bolder = stoneFamily('bolder', {
  doc: 'Rolls by itself, and triggers the stone that stops it. A magic wand or a laser turns it round.',
  attributes: { direction: { ...directionField, default: 'north' } },
  stored: { direction: asDirection },
  placed: (stone) => stone.wait(STEP_SECONDS),
  alarm(stone) {
    if (stone.state === 'falling') return stone.remove();
    stone.wait(STEP_SECONDS);
    const isFree = stone.board.isVacant(stone.board.step(stone.cell, stone.direction));
    if (stone.state === 'idle') return void (isFree && (stone.state = 'active'));
    stone.state = 'idle';
    if (isFree) slide(stone, stone.direction);
    else knock(stone);
  },
  moved(stone) {
    stone.enter('active', STEP_SECONDS);
    // A blocker sinks ahead of it, so that it need not stop.
    if (stone.stoneTo(stone.direction)?.family.name === 'blocker') knock(stone);
  },
  cellChanged: fallIn,
  lit: (stone) => head(stone, opposite(stone.direction)),
  hit(stone, { actor }) {
    if (actor.wields('it-magicwand')) head(stone, opposite(stone.direction));
  },
  pushed(stone, direction, by) {
    if (by?.family.name === 'rotator') head(stone, direction);
    if (stone.state !== 'falling') slide(stone, direction);
  },
  messages: { direction: (stone, value) => head(stone, readDirection(value)) },
});
