import { plugin } from 'tickwork';
import { addSounds } from 'tickwork/audio';
import type { KitView, TouchButton } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { keepSoundTime } from 'tickwork/triggers';
import { TILE_SIZE } from '../board/scene-space.ts';
import { tileArt } from './art/pictures.ts';
import { ageBursts } from './bursts.ts';
import { aimCamera } from './camera.ts';
import { drawBoard } from './draw.ts';
import { hitboxes } from './hitboxes.ts';
import { drawHud } from './hud.ts';
import { soundHappenings, sounds } from './sounds.ts';
import { prefer } from './taste.ts';

const art = tileArt(TILE_SIZE);

const ITEM_BUTTONS: readonly TouchButton[] = [
  { action: 'next', word: 'Next', side: 'right' },
  { action: 'use', word: 'Use', side: 'right' },
];

/** How tiles looks and sounds, and how it is played. */
export const tilesView: KitView = {
  plugin: plugin('tilesView', {
    requires: [render],
    systems: [keepSoundTime, soundHappenings, ageBursts, aimCamera, drawBoard, drawHud],
    setup: (world) => addSounds(world, sounds),
    refresh: (world) => addArt(world, art),
  }),
  controls: {
    mouseX: { motion: 'x' },
    mouseY: { motion: 'y' },
    forceX: {
      label: 'Roll right',
      keys: ['ArrowRight', 'KeyD'],
      buttons: [15],
      negative: { label: 'Roll left', keys: ['ArrowLeft', 'KeyA'], buttons: [14] },
      axis: { index: 0 },
      drag: 'x',
    },
    forceY: {
      label: 'Roll down',
      keys: ['ArrowDown', 'KeyS'],
      buttons: [13],
      negative: { label: 'Roll up', keys: ['ArrowUp', 'KeyW'], buttons: [12] },
      axis: { index: 1 },
      drag: 'y',
    },
    use: { label: 'Use the item in hand', keys: ['Space'], mouse: ['main'], buttons: [0] },
    next: {
      label: 'Next item',
      keys: ['KeyE'],
      mouse: ['secondary', 'wheelDown'],
      buttons: [1, 5],
    },
    previous: { label: 'Previous item', keys: ['KeyQ'], mouse: ['wheelUp'], buttons: [4] },
    giveUp: { label: 'Give up a life', keys: ['KeyK'], buttons: [8] },
  },
  hint: 'Open the gold-rimmed stones in pairs, or rest the small balls in hollows. Roll with the mouse, the arrows or a drag. A click or Space uses an item, and a right click or E takes the next.',
  hitboxes,
  prefer,
  touchButtons: () => ITEM_BUTTONS,
};
