// A text takes the inventory's place for a while, a page at a time, and so never hides the board.
import { service } from 'tickwork';
import type { World } from 'tickwork';
import type { Pen, TextStyle } from 'tickwork/render';
import { Notice } from '../board/state.ts';
import { LAYOUT } from './camera.ts';

const MOST_LINES = 2;
const MOST_LETTERS = 4000;
const LETTERS_A_SECOND = 18;
/** Seconds that each page stays beyond the time that it takes to read. */
const GLANCE = 2;

const Reading = service('TilesReading', (world) => {
  const reading = { text: '', pages: [] as string[], dismissed: -1 };
  world.onRestore(() => (reading.dismissed = -1));
  return reading;
});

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

/** Ends the present text early. */
export function dismissNotice(world: World): void {
  world.service(Reading).dismissed = world.resource(Notice).since;
}

/** The page that is due now, if any. */
export function pageOfNotice(world: World, pen: Pen, style: TextStyle): string | undefined {
  const { text, since } = world.resource(Notice);
  const reading = world.service(Reading);
  if (text === '' || reading.dismissed === since) return undefined;
  if (reading.text !== text) {
    const fits = (line: string): boolean => pen.measure(line, style) <= 0.97 * LAYOUT.width;
    reading.text = text;
    reading.pages = pagesOf(text.slice(0, MOST_LETTERS), fits);
  }
  let left = (since - world.tick) / world.tickRate;
  for (const page of reading.pages) {
    left += GLANCE + page.length / LETTERS_A_SECOND;
    if (left > 0) return page;
  }
  return undefined;
}
