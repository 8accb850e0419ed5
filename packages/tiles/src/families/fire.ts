// Fire is an item, `it-burnable_burning`. The floor beneath decides whether it starts and what it leaves.
import type { Board } from '../board/board.ts';
import type { Handler } from '../board/family.ts';
import type { Piece } from '../board/piece.ts';
import { BESIDE, cellsNear } from './blasts.ts';

const SPREAD_CHANCE = 0.7;
const LASTING_CHANCE = 0.7;

/** Whether an item is a flame. */
export function isFlame(item: Piece | undefined): item is Piece {
  return item?.family.name === 'flame';
}

function isFuel(item: Piece | undefined): boolean {
  return item?.family.name === 'fuel';
}

function kindle({ board, cell }: Piece): void {
  board.add('it-burnable_ignited', cell).announce('ignite');
}

/** Sets a floor alight if it can burn. A bare one must be heated twice, unless that is `certain`. */
function ignite(floor: Piece, certain: boolean, source?: Piece): void {
  const { board, cell } = floor;
  const item = board.itemAt(cell);
  const stone = board.stoneAt(cell);
  if (item?.family.fireproof || (stone && !stone.floats && !stone.isMovable)) return;
  // In the Oxyd games no floor burns by its nature: fire runs along floors of one kind.
  const runsOn = !source || !!item || (source.kind === floor.kind && !stone?.isMovable);
  const burns = board.laws.engine === 'enigma' ? floor.is('burnable') : runsOn;
  if (!burns && !isFuel(item)) return;
  if (certain || item || floor.memory > 0 || floor.is('fastfire')) kindle(floor);
  else floor.memory = 1;
}

/** Heats a cell. Whatever there answers to heat keeps it from catching fire. */
function heat(floor: Piece, certain: boolean, source?: Piece): void {
  const { board, cell } = floor;
  const melts = board.laws.engine === 'enigma' ? floor.text('meltsTo') : '';
  if (melts !== '') return void board.add(melts, cell);
  if (!certain && !board.world.random.chance(SPREAD_CHANCE)) return;
  const answers = [board.itemAt(cell)?.send('heat'), board.stoneAt(cell)?.send('heat')];
  if (!answers.includes(true) && floor.exists) ignite(floor, certain, source);
}

function leaveAsh(board: Board, cell: number): void {
  const floor = board.floorAt(cell) as Piece;
  floor.memory = 0;
  board.itemAt(cell)?.remove();
  if (!floor.is('noash')) board.add('it-burnable_ash', cell);
}

/** One round of a flame: it heats its neighbours, and then burns on or goes out. */
export function burn(flame: Piece): void {
  const { board, cell } = flame;
  const floor = board.floorAt(cell) as Piece;
  const stone = board.stoneAt(cell);
  const isFresh = flame.kind.name === 'it-burnable_ignited';
  const lasts = isFresh || floor.is('eternal') || board.world.random.chance(LASTING_CHANCE);
  const spreads = !stone || stone.floats || stone.send('fire');
  for (const beside of spreads ? cellsNear(board, cell, BESIDE) : []) {
    const neighbour = board.floorAt(beside) as Piece;
    heat(neighbour, !lasts && neighbour.is('secure'), floor);
  }
  if (lasts) return void board.add('it-burnable_burning', cell);
  const changes = board.laws.engine === 'enigma' || floor.kind.name.includes('wood');
  if (changes && floor.text('burnsTo') !== '') board.add(floor.text('burnsTo'), cell);
  leaveAsh(board, cell);
}

const spark: Handler = (floor) => {
  if (floor.is('ignitable') || isFuel(floor.board.itemAt(floor.cell))) ignite(floor, true);
};

/** What every floor understands. */
export const fireMessages: Record<string, Handler> = {
  heat: (floor) => heat(floor, true),
  ignite: spark,
  expl: spark,
  setfire: (floor) => ignite(floor, true),
  forcefire: kindle,
  stopfire({ board, cell }) {
    if (isFlame(board.itemAt(cell))) leaveAsh(board, cell);
  },
};
