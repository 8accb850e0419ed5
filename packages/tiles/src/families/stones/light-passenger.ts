import { bit, DIRECTIONS, isLevel, opposite, STEP_X, STEP_Y } from '../../board/directions.ts';
import type { Direction } from '../../board/directions.ts';
import { Actor } from '../../board/actor.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { push, slide } from '../../board/pushing.ts';
import { asOn, onField, switchable, turnQuietly } from '../attributes.ts';
import { slopes } from '../floors/gradient.ts';
import { crumble } from './breakable.ts';

const SHORTEST_INTERVAL = 0.02;

/** The ways in which light drives it: beams that meet head on cancel out. */
function drivesOf({ light }: Piece): Direction[] {
  return DIRECTIONS.filter((way) => light & bit(way) && !(light & bit(opposite(way))));
}

function waitToMove(stone: Piece): void {
  if (stone.state !== 'on') return;
  const { board, direction } = stone;
  const floor = board.floorAt(stone.cell) as Piece;
  const slope = floor.family.name === 'gradient' ? slopes[floor.variant] : { x: 0, y: 0 };
  const downhill =
    floor.number('force', board.laws.slopeForce) *
    (slope.x * STEP_X[direction] + slope.y * STEP_Y[direction]);
  const drag = 1 + stone.number('friction_factor') * floor.number('friction');
  const help = Math.max(0.01, 1 + stone.number('gradient_factor') * downhill);
  stone.wait(Math.max(SHORTEST_INTERVAL, (stone.number('interval') * drag) / help));
}

const switching = switchable((stone, on) => {
  turnQuietly(stone, on);
  waitToMove(stone);
});

/** It last moved in its `direction`. */
export const lightPassenger = stoneFamily('lightPassenger', {
  doc: 'Rides along a laser beam, pushing other stones ahead. Between two beams, a hammer breaks it.',
  attributes: {
    on: { ...onField, default: true },
    interval: { type: 'f64', default: 0.05, min: 0, unit: 'seconds', doc: 'For each tile.' },
    friction_factor: { type: 'f64', doc: "How much the floor's friction slows it." },
    gradient_factor: { type: 'f64', doc: 'How much a slope hurries it.' },
  },
  stored: { on: asOn },
  messages: { ...switching, trigger: switching.onoff },
  lit: (stone) => void (stone.timeLeft === 0 && waitToMove(stone)),
  alarm(stone) {
    if (stone.state === 'breaking') return stone.remove();
    if (stone.state !== 'on' || stone.light === 0) return;
    const drives = drivesOf(stone);
    // At a crossing it changes to the other beam.
    const way = drives.find((each) => isLevel(each) !== isLevel(stone.direction)) ?? drives.at(0);
    if (way !== undefined) {
      stone.direction = way;
      if (!slide(stone, way)) push(stone.stoneTo(way), way, stone);
    }
    waitToMove(stone);
  },
  pushed(stone, direction, by) {
    if (!(by instanceof Actor) && (stone.light === 0 || stone.state === 'idle'))
      slide(stone, direction);
  },
  hit(stone, { actor }) {
    const isStuck = stone.state === 'on' && stone.light !== 0 && drivesOf(stone).length === 0;
    if (isStuck && actor.wields('it-hammer')) crumble(stone);
  },
});
