import { service, system } from 'tickwork';
import { color, Renderer } from 'tickwork/render';
import type { Pen } from 'tickwork/render';
import type { Board } from '../board/board.ts';
import { INVENTORY_SIZE } from '../board/inventory.ts';
import type { Piece } from '../board/piece.ts';
import { Notice } from '../board/state.ts';
import { Oxyd } from '../families/stones/oxyd.ts';
import { boardOf } from '../rules/the-board.ts';
import { albumOf } from './art/pictures.ts';
import { LAYOUT, RAISE } from './camera.ts';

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

const countStyle = { size: 14, color: 0xe9e7f5, align: 'left' } as const;
const noticeStyle = { size: 15, color: color(0xfdf6e0), bold: false };
const noticeGround = color(SURROUND);
const NOTICE_MARGIN = 10;
const MOST_LINES = 6;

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

/** Breaks a text into lines that fit, and those into pages. */
export function pagesOf(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const word of text.trim().split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`.trimStart();
    if (fits(longer)) lines[lines.length - 1] = longer;
    else {
      if (lines.at(-1) !== '') lines.push('');
      // A word that is too long, or a script without spaces, breaks anywhere.
      for (const letter of word) {
        if (!fits(lines.at(-1) + letter)) lines.push('');
        lines[lines.length - 1] += letter;
      }
    }
  }
  return Array.from({ length: Math.ceil(lines.length / MOST_LINES) }, (_, page) =>
    lines.slice(page * MOST_LINES, (page + 1) * MOST_LINES).join('\n'),
  );
}

const Typeset = service('TilesNotice', () => ({ text: '', pages: [] as string[] }));
const LONGEST_NOTICE = 4000;

function paintPage(pen: Pen, page: string, opacity: number): void {
  const height = page.split('\n').length * noticeStyle.size + 2 * NOTICE_MARGIN;
  noticeGround.opacity = 0.82 * opacity;
  noticeStyle.color.opacity = opacity;
  pen.rect(LEFT, BOTTOM, LAYOUT.width, height, noticeGround);
  pen.text(page, 0, BOTTOM + height / 2, noticeStyle);
}

/** Shows each page for as long as it takes to read. */
function paintNotice(pen: Pen, { world }: Board): void {
  const { text, since } = world.resource(Notice);
  const typeset = world.service(Typeset);
  if (text === '') return;
  if (typeset.text !== text) {
    const room = LAYOUT.width - 4 * NOTICE_MARGIN;
    typeset.text = text;
    typeset.pages = pagesOf(text.slice(0, LONGEST_NOTICE), (line) => pen.measure(line, noticeStyle) <= room);
  }
  let left = (since - world.tick) / world.tickRate;
  for (const page of typeset.pages) {
    left += 2.5 + page.length / 16;
    if (left > 0) return paintPage(pen, page, Math.min(1, left * 3));
  }
}

/** Frames the board, and draws the inventory, the counts and the latest text. */
export const drawHud = system('drawHud', {
  stage: 'overlay',
  run({ world }) {
    const pen = world.service(Renderer).screen;
    const board = boardOf(world);
    paintSurround(pen);
    paintCounts(pen, board, paintInventory(pen, board));
    paintNotice(pen, board);
  },
});
