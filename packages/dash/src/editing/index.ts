import { plugin, system } from 'tickwork';
import { Edited } from 'tickwork/level';
import type { KitEditing } from 'tickwork/level';
import { addArt, render, Renderer } from 'tickwork/render';
import { kindByName } from '../catalogue/catalogue.ts';
import { specialChannels } from '../channels.ts';
import { GROUND_LAYER } from '../layers.ts';
import { loadChannels } from '../load/channels.ts';
import { loadScenery } from '../load/scenery.ts';
import { dashArt } from '../view/art/index.ts';
import { drawBackdrop } from '../view/backdrop.ts';
import { drawSlab } from '../view/ground.ts';
import { extrasOf } from './extras.ts';
import { forms } from './forms.ts';
import { dressObject, hitbox, limits, look } from './looks.ts';
import { pacing } from './pacing.ts';
import { palette } from './palette.ts';
import { smartArt, smartBlocks, smartLook } from './smart-blocks.ts';
import { isStart, startAt, withStart } from './starts.ts';

/** Under every object, so that what is buried can be seen. */
const BEHIND = -130;

const drawEditedGround = system('drawEditedGround', {
  stage: 'background',
  run({ world }) {
    const { showGround, preview } = world.service(Edited);
    const renderer = world.service(Renderer);
    if (!showGround) return;
    renderer.atLayer(preview ? GROUND_LAYER : BEHIND, () => drawSlab(world, renderer.world, 0, -1));
  },
});

/** The rules of the latest version of the game, which old levels go without. */
const MODERN_RULES = {
  modern: true,
  multiRotation: true,
  turningSolids: true,
  gravityFix: true,
  circleFix: true,
  scaleFix: true,
  robotFix: true,
  squeeze: true,
  dynamicHeight: true,
  reverseSync: true,
  shortSlide: true,
};

/** How dash levels are edited. */
export const dashEditing: KitEditing = {
  newLevel: () => ({ settings: { song: 'Daybreak', ...MODERN_RULES } }),
  palette,
  channelNames: {
    [specialChannels.background]: 'Background',
    [specialChannels.ground]: 'Ground',
    [specialChannels.ground2]: 'Ground 2',
    [specialChannels.line]: 'Line',
    [specialChannels.middleground]: 'Middleground',
    [specialChannels.middleground2]: 'Middleground 2',
    [specialChannels.line3d]: '3D line',
    [specialChannels.object]: 'Object',
    [specialChannels.player1]: 'Player 1',
    [specialChannels.player2]: 'Player 2',
    [specialChannels.lightBackground]: 'Light background',
    [specialChannels.black]: 'Black',
    [specialChannels.white]: 'White',
    [specialChannels.lighter]: 'Lighter',
  },
  plugin: plugin('dashEditing', {
    requires: [render],
    systems: [drawBackdrop, drawEditedGround],
    setup: (world) => addArt(world, (name) => smartArt(name) ?? dashArt(name)),
  }),
  prepare(world, { channels, settings }) {
    loadChannels(world, channels);
    loadScenery(world, settings);
  },
  look: (object) => smartLook(object) ?? look(object),
  dress: dressObject,
  isSolid: ({ type }) => ['solid', 'slope'].includes(kindByName(type)?.role ?? ''),
  hitbox,
  limits,
  isStart,
  startAt,
  withStart,
  forms,
  pacing,
  smartBlocks,
  extrasOf,
};
