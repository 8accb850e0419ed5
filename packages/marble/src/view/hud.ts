import { service, system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { color, Renderer } from 'tickwork/render';
import type { Art, ImageDescription, Pen } from 'tickwork/render';
import { playerOf } from '../rules/fate.ts';
import { modNames, Mods } from '../state/balls.ts';
import { Perished, Standing } from '../state/game.ts';
import type { Cause } from '../state/game.ts';
import { Paint } from '../state/things.ts';
import { chosenColor } from './models/balls.ts';
import { modLooks } from './mods.ts';

/** CSS pixels along the top that are left to an app's own display. */
const HEADROOM = 56;
const PANEL = { width: 150, height: 76, margin: 14, padding: 12 };
const ROW = 24;
const HURRY = 15;
const MOST_LIVES_SHOWN = 5;

const EPITAPHS: Readonly<Record<Cause, string>> = {
  crash: 'Smashed',
  acid: 'Dissolved',
  kill: 'Lost',
  drown: 'Out of air',
  time: 'Out of time',
  field: 'Zapped',
  hazard: 'Spiked',
  giveUp: 'Given up',
};

const SHADE = color(0x0c1020, { opacity: 0.76 });
const TROUGH = color(0xffffff, { opacity: 0.18 });
const label = { size: 12, color: 0xaab6d3, align: 'left', spacing: 0.6 } as const;
const figure = { size: 28, color: 0xffffff, align: 'left' as const };
const score = { size: 20, color: 0xffe066, align: 'right' } as const;
const rightLabel = { ...label, align: 'right' } as const;
const rowText = { size: 15, color: 0xffffff, align: 'left' } as const;
const rowFigure = { ...rowText, align: 'right' } as const;
const headline = { size: 44, color: 0xffffff, outline: 0x10131f } as const;
const byline = { ...headline, size: 22 } as const;
const corner = { x: 0, y: 0 };

function plate(width: number, height: number, radius: number): ImageDescription {
  return {
    width,
    height,
    paint(context) {
      context.beginPath();
      context.roundRect(-width / 2, -height / 2, width, height, radius);
      context.fill();
    },
  };
}

/** The pictures that the display is made of. */
export const hudArt: Art = {
  'hud/panel': plate(PANEL.width, PANEL.height, 10),
  'hud/row': plate(PANEL.width, ROW - 3, 7),
  'hud/dot': plate(12, 12, 6),
};

function minutes(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

function drawRow(pen: Pen, left: number, top: number, text: string): void {
  pen.imageIn('hud/row', left, top - ROW, PANEL.width, ROW - 3, SHADE);
  pen.text(text, left + PANEL.padding, top - ROW / 2 - 1.5, rowText);
}

/** The clock, the score and the lives, and under them oxygen and mods while they matter. */
export const drawHud = system('drawHud', {
  stage: 'overlay',
  run({ world, resource, columns }) {
    const pen = world.service(Renderer).screen;
    const standing = resource(Standing);
    const player = playerOf(world);
    const left = pen.fromCanvas(PANEL.margin, HEADROOM, corner).x;
    const [start, end] = [left + PANEL.padding, left + PANEL.width - PANEL.padding];
    let top = corner.y;
    pen.imageIn('hud/panel', left, top - PANEL.height, PANEL.width, PANEL.height, SHADE);
    figure.color = standing.timed && standing.timeLeft < HURRY ? 0xff6b6b : 0xffffff;
    pen.text('TIME LEFT', start, top - 14, label);
    pen.text(
      standing.timed ? minutes(Math.max(standing.timeLeft, 0)) : '∞',
      start,
      top - 35,
      figure,
    );
    pen.text('SCORE', end, top - 14, rightLabel);
    pen.text(String(standing.score), end, top - 36, score);
    const ballColor = chosenColor(world, 0) ?? columns(Paint).primary[player];
    for (let life = 0; life < Math.min(standing.lives, MOST_LIVES_SHOWN); life++) {
      pen.imageIn('hud/dot', start + 16 * life, top - 66, 12, 12, ballColor);
    }
    if (standing.lives > MOST_LIVES_SHOWN)
      pen.text(String(standing.lives), end, top - 60, rowFigure);
    top -= PANEL.height;

    if (standing.oxygen < 1) {
      const length = end - start - 32;
      drawRow(pen, left, top, 'Air');
      pen.rect(end - length, top - 17, length, 7, TROUGH);
      pen.rect(
        end - length,
        top - 17,
        length * standing.oxygen,
        7,
        standing.oxygen < 0.3 ? 0xff6b6b : 0x6fd5ff,
      );
      top -= ROW;
    }
    for (const mod of modNames) {
      const seconds = columns(Mods)[mod][player];
      if (seconds === 0) continue;
      drawRow(pen, left, top, modLooks[mod].label);
      pen.imageIn('hud/dot', end - 10, top - 18.5, 10, 10, modLooks[mod].color);
      if (seconds > 0)
        pen.text(String(Math.ceil(seconds)), end - 16, top - ROW / 2 - 1.5, rowFigure);
      top -= ROW;
    }
  },
});

const LastDeath = service('LastDeath', (): { cause: Cause } => ({ cause: 'kill' }));

/** Says what killed the player, and how many lives are left. */
export const drawEpitaph = system('drawEpitaph', {
  stage: 'overlay',
  run({ world, resource, events }) {
    const death = world.service(LastDeath);
    for (const { subject, cause } of events(Perished)) {
      if (world.idOf(subject) === playerOf(world)) death.cause = cause;
    }
    if (resource(Attempt).outcome !== 'died') return;
    const pen = world.service(Renderer).screen;
    const { lives } = resource(Standing);
    const left = lives === 1 ? 'Last life' : `${lives} lives left`;
    pen.text(EPITAPHS[death.cause], 0, -0.35 * pen.box.top, headline);
    pen.text(lives > 0 ? left : 'No lives left', 0, -0.35 * pen.box.top - 36, byline);
  },
});
