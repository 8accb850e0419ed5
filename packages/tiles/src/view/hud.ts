import { system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import type { Pen } from 'tickwork/render';
import type { Board } from '../board/board.ts';
import { INVENTORY_SIZE } from '../board/inventory.ts';
import type { Piece } from '../board/piece.ts';
import { Happened } from '../board/state.ts';
import { Oxyd } from '../families/stones/oxyd.ts';
import { boardOf } from '../rules/the-board.ts';
import { albumOf } from './art/pictures.ts';
import { LAYOUT, RAISE } from './camera.ts';
import { dismissNotice, pageOfNotice } from './notice.ts';

const SURROUND = 0x0c0b16;
const SOCKET = 0x1d1c2e;
const ACCENT = 0xffd75a;

const LEFT = -LAYOUT.width / 2;
const TOP = LAYOUT.board / 2 + RAISE;
const BOTTOM = TOP - LAYOUT.board;
const SLOT = 30;
const PITCH = 33;
const SLOT_BOTTOM = BOTTOM - (LAYOUT.bar + SLOT) / 2;
const MIDDLE = SLOT_BOTTOM + SLOT / 2;

const noticeStyle = { size: 15, color: 0xfdf6e0, bold: false } as const;
const countStyle = { size: 14, color: 0xe9e7f5, align: 'left' } as const;

/** Hides what lies beyond the screen, which a level may mean to keep secret. */
function paintSurround(pen: Pen): void {
  const { left, bottom, right, top } = pen.box;
  pen.rect(left, TOP, right - left, top - TOP, SURROUND);
  pen.rect(left, bottom, right - left, BOTTOM - bottom, SURROUND);
  pen.rect(left, BOTTOM, LEFT - left, LAYOUT.board, SURROUND);
  pen.rect(-LEFT, BOTTOM, right + LEFT, LAYOUT.board, SURROUND);
}

/** The first slot, which is framed, holds the item in hand. Returns how many of them are lives. */
function paintInventory(pen: Pen, board: Board): number {
  const pack = board.packOf(board.players.current);
  let id = pack ? board.tiles.contents[pack.id] : 0;
  let lives = 0;
  pen.rect(LEFT + 2.5, SLOT_BOTTOM - 1.5, SLOT + 3, SLOT + 3, ACCENT);
  for (let slot = 0; slot < INVENTORY_SIZE; slot++) {
    const left = LEFT + 4 + slot * PITCH;
    const item = board.pieceOf(id);
    pen.rect(left, SLOT_BOTTOM, SLOT, SLOT, item ? 0x4a4a66 : SOCKET);
    if (!item) continue;
    pen.imageIn(albumOf(item).imageOf(item), left, SLOT_BOTTOM, SLOT, SLOT);
    if (item.kind.name === 'it-extralife') lives++;
    id = board.tiles.next[id];
  }
  return lives;
}

function paintCount(pen: Pen, left: number, image: string, text: string): void {
  pen.imageIn(image, left, MIDDLE - 10, 20, 20);
  pen.text(text, left + 24, MIDDLE, countStyle);
}

function paintCounts(pen: Pen, board: Board, lives: number): void {
  const { players, laws, world } = board;
  let [all, paired] = [0, 0];
  for (const id of world.query(Oxyd).entities) {
    const stone = board.pieceOf(id) as Piece;
    if (stone.isPlaced) all++;
    if (stone.state === 'paired') paired++;
  }
  const marble = players.current === 0 ? 'ac-blackball' : 'ac-whiteball';
  paintCount(pen, 108, marble, `×${laws.conserveLevel ? lives + 1 : 1}`);
  if (all > 0) paintCount(pen, 164, 'st-oxyd', `${paired >> 1}/${all >> 1}`);
  if (laws.showMoves) paintCount(pen, 236, 'st-wood', String(players.moves));
}

/** Frames the board, and fills the bar with the inventory and the counts, or with a text. */
export const drawHud = system('drawHud', {
  stage: 'overlay',
  run({ world, events }) {
    const pen = world.service(Renderer).screen;
    const board = boardOf(world);
    paintSurround(pen);
    for (const { what } of events(Happened)) if (what === 'rotateItems') dismissNotice(world);
    const page = pageOfNotice(world, pen, noticeStyle);
    if (page) pen.text(page, 0, MIDDLE, noticeStyle);
    else paintCounts(pen, board, paintInventory(pen, board));
  },
});
