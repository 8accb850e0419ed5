import { Background, Middleground, UI_LAYER } from 'tickwork/scene';
import { PLAYER_LAYER } from './catalogue/looks.ts';

/** Above every layer that an object can have. */
export const GROUND_LAYER = 140;

/** What the game's triggers number from 1: BG, MG, B5 to B1, P, T1 to T4, G, UI and Max. */
export const namedLayers: readonly number[] = [
  Background.fields.layer.default,
  Middleground.fields.layer.default,
  -5,
  -3,
  -1,
  1,
  3,
  PLAYER_LAYER,
  5,
  7,
  9,
  11,
  GROUND_LAYER,
  UI_LAYER + GROUND_LAYER,
  UI_LAYER + GROUND_LAYER + 1,
];
