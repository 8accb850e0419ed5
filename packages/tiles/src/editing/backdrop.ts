// Under its objects, the canvas shows a level as it would be without them: its size, and all that
// its script builds.
import { service, system, TickworkError } from 'tickwork';
import type { World } from 'tickwork';
import { Edited } from 'tickwork/level';
import type { Level } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import type { Board } from '../board/board.ts';
import { SCREEN } from '../board/state.ts';
import { loadLevel } from '../rules/load.ts';
import { boardOf } from '../rules/the-board.ts';
import { paintBoard } from '../view/board.ts';
import { Easel } from '../view/easel.ts';
import { Patch } from '../view/grid.ts';

type Parts = Omit<Level, 'objects'>;

const Backdrop = service(
  'TilesBackdrop',
  (): { wanted?: Parts; built?: Parts; board?: Board } => ({}),
);

const easel = new Easel(1);
const patch = new Patch();

/** Notes what the next frame should show. */
export function prepare(world: World, parts: Parts): void {
  world.service(Backdrop).wanted = parts;
}

/** A script may fail without the objects, or while it is being typed. A playtest says why. */
async function build(parts: Parts): Promise<Board | undefined> {
  for (const settings of [parts.settings, { ...parts.settings, script: '' }]) {
    try {
      return boardOf(await loadLevel({ ...parts, settings, objects: [] }, {}));
    } catch (error) {
      if (!(error instanceof TickworkError)) throw error;
    }
  }
  return undefined;
}

async function refresh(world: World): Promise<void> {
  const backdrop = world.service(Backdrop);
  const { wanted, built } = backdrop;
  if (!wanted || (wanted.settings === built?.settings && wanted.files === built.files)) return;
  backdrop.built = wanted;
  const board = await build(wanted);
  if (backdrop.built !== wanted) return;
  backdrop.board = board;
  world.service(Edited).redraw();
}

/** Draws the board beneath the objects. */
export const drawBackdrop = system('drawTilesBackdrop', {
  stage: 'background',
  run({ world }) {
    void refresh(world);
    const { board } = world.service(Backdrop);
    easel.pen = world.service(Renderer).world;
    if (board) paintBoard(easel, board, patch.cover(board, easel.pen.box, 1), 1);
  },
});

/** Marks the lines that a marble crosses from one screen to the next. */
export const drawScreenEdges = system('drawScreenEdges', {
  stage: 'overlay',
  run({ world }) {
    const { board } = world.service(Backdrop);
    if (!board || world.service(Edited).preview) return;
    const { width, height } = board.grid;
    const tint = easel.tint(0xffd75a, 0.7);
    const hair = 2 / easel.pen.pixelsPerUnit;
    for (let x = SCREEN.width - 0.5; x < width - 1; x += SCREEN.width - 1)
      easel.line(x, 0, x, height, hair, tint);
    for (let y = SCREEN.height - 0.5; y < height - 1; y += SCREEN.height - 1)
      easel.line(0, y, width, y, hair, tint);
  },
});
