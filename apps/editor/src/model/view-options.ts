import { preference } from './preference.ts';

/** How levels are shown and tested. None of it changes a level. */
export const viewOptions = {
  grid: preference('grid', true),
  ground: preference('ground', true),
  hitboxes: preference('hitboxes', false),
  hideInvisible: preference('hideInvisible', false),
  objectInfo: preference('objectInfo', true),
  preview: preference('preview', false),
  animations: preference('animations', false),
  particles: preference('particles', true),
  shaders: preference('shaders', false),
  path: preference('path', true),
  overview: preference('overview', true),
  sideBars: preference('sideBars', true),
  selectFilter: preference('selectFilter', false),
  ignoreDamage: preference('ignoreDamage', false),
  snap: preference('snap', true),
  inPlace: preference('inPlace', false),
};
