import { system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import type { Pen } from 'tickwork/render';
import { Paint } from 'tickwork/scene';
import { channelOf } from '../rules/color.ts';
import { Captions } from '../rules/messages.ts';
import { Lens, Palette } from '../rules/state.ts';
import { Aftermath } from './aftermath.ts';
import { dip } from './ink.ts';
import { Taste } from './taste.ts';

const MESSAGE_SIZE = 38;
const MESSAGE_TOP = 290;
const TRACKED_SIZE = 22;
/** On a small screen text is enlarged until a unit is this many CSS pixels. */
const LEAST_SCALE = 0.6;
const MARGIN = 20;
/** CSS pixels along the top that are left to an app's own display. */
const HEADROOM = 64;

/** How bright the flash of a death is, and the seconds that it lasts. */
const DEATH_FLASH = 0.7;
const DEATH_FLASH_TIME = 0.4;

const paint = new Paint();
const corner = { x: 0, y: 0 };
const messageStyle = { size: MESSAGE_SIZE, color: paint, outline: 0, spacing: 1 };
const trackedStyle = { size: TRACKED_SIZE, color: paint, outline: 0, align: 'left' as const };

function drawMessage(pen: Pen, message: string, top: number, scale: number): void {
  const text = message.toUpperCase();
  messageStyle.size = MESSAGE_SIZE * scale;
  const room = pen.box.right - pen.box.left - 2 * MARGIN;
  messageStyle.size *= Math.min(room / pen.measure(text, messageStyle), 1);
  const height = text.split('\n').length * messageStyle.size;
  pen.text(text, 0, Math.min(top - MARGIN, MESSAGE_TOP * scale) - height / 2, messageStyle);
}

/** Draws the message and the tracked values. */
export const drawCaptions = system('drawCaptions', {
  stage: 'overlay',
  run({ world, resource }) {
    const pen = world.service(Renderer).screen;
    const { message, tracked } = resource(Captions);
    const color = resource(Palette).text;
    const isDark = channelOf(color, 0) + 2 * channelOf(color, 1) + channelOf(color, 2) < 200;
    messageStyle.outline = trackedStyle.outline = isDark ? 0xffffff : 0x000000;
    dip(paint, color);
    const { x: left, y: top } = pen.fromCanvas(0, HEADROOM, corner);
    const unitsPerPixel = (pen.box.top - top) / HEADROOM;
    const scale = Math.max(unitsPerPixel * LEAST_SCALE, 1);
    trackedStyle.size = TRACKED_SIZE * scale;
    if (message !== '') drawMessage(pen, message, top, scale);
    tracked.forEach(({ label, value }, line) => {
      const text = `${label}: ${value}`.toUpperCase().replaceAll('\n', ' ');
      pen.text(text, left + MARGIN, top - (line + 0.5) * trackedStyle.size * 1.2, trackedStyle);
    });
  },
});

/** Washes the screen with the level's flash, or with white at a death. */
export const drawFlash = system('drawFlash', {
  stage: 'overlay',
  run({ world, resource }) {
    if (world.service(Taste).calm) return;
    const { flash, flashColor } = resource(Lens);
    const { sinceDeath } = world.service(Aftermath);
    if (sinceDeath < 0) dip(paint, flashColor, flash / 255);
    else dip(paint, 0xffffffff, DEATH_FLASH * (1 - sinceDeath / DEATH_FLASH_TIME));
    if (!(paint.opacity > 0)) return;
    const pen = world.service(Renderer).screen;
    const { left, bottom, right, top } = pen.box;
    pen.rect(left, bottom, right - left, top - bottom, paint);
  },
});
