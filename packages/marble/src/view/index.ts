import { plugin } from 'tickwork';
import type { KitView, TouchButton } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { keepSoundTime } from 'tickwork/triggers';
import { modelBursts } from './bursts.ts';
import { drawAwards, drawSigns, namePills } from './captions.ts';
import { drawEpitaph, drawHud, hudArt } from './hud.ts';
import { modelBalls, modelPills } from './models/balls.ts';
import {
  modelDiamonds,
  modelFlags,
  modelGoals,
  modelLevers,
  modelTeleports,
} from './models/course.ts';
import { modelBirds, modelCacti, modelFields, modelSpikes } from './models/hazards.ts';
import { modelFountains, modelJoints, modelPipes } from './models/plumbing.ts';
import { addMarbleSounds, soundOff } from './sounds.ts';
import { aimLens, drawDiorama, lightStage, Taste } from './stage.ts';
import { modelWeather } from './weather.ts';

const JUMPING: readonly TouchButton[] = [{ action: 'jump', arrow: 'up', side: 'right' }];

/** How marble looks and sounds, and how it is played. */
export const marbleView: KitView = {
  plugin: plugin('marbleView', {
    requires: [render],
    systems: [
      keepSoundTime,
      soundOff,

      aimLens,
      lightStage,
      modelBalls,
      modelPills,
      modelGoals,
      modelFlags,
      modelDiamonds,
      modelLevers,
      modelTeleports,
      modelCacti,
      modelSpikes,
      modelBirds,
      modelPipes,
      modelJoints,
      modelFields,
      modelFountains,
      modelBursts,
      modelWeather,
      drawDiorama,

      drawSigns,
      namePills,
      drawAwards,
      drawHud,
      drawEpitaph,
    ],
    setup: addMarbleSounds,
    refresh: (world) => addArt(world, hudArt),
  }),
  controls: {
    x: {
      label: 'Roll rightwards',
      keys: ['ArrowRight', 'KeyD'],
      buttons: [15],
      negative: { keys: ['ArrowLeft', 'KeyA'], buttons: [14] },
      axis: { index: 0 },
      drag: 'x',
    },
    y: {
      label: 'Roll downwards',
      keys: ['ArrowDown', 'KeyS'],
      buttons: [13],
      negative: { keys: ['ArrowUp', 'KeyW'], buttons: [12] },
      axis: { index: 1 },
      drag: 'y',
    },
    jump: { label: 'Jump', keys: ['Space'], buttons: [0] },
    gentle: { label: 'Steer gently', keys: ['ShiftLeft', 'ShiftRight'], buttons: [2] },
    giveUp: { label: 'Give up a life', keys: ['KeyK'], buttons: [3] },
  },
  hint: 'Roll to the golden hoop with the arrows, or by dragging. Space jumps, and Shift steers gently.',
  prefer: (world, preferences) => void (world.service(Taste).preferences = preferences),
  touchButtons: () => JUMPING,
};
