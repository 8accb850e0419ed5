import { plugin } from 'tickwork';
import { rememberCamera } from './camera.ts';
import { Groups } from './groups/groups.ts';
import { rememberTransforms } from './transform.ts';

/** Transforms, groups, colour channels and the camera. */
export const scene = plugin('scene', {
  systems: [rememberTransforms, rememberCamera],
  // The registry spawns an entity, which must not depend on who happens to ask for it first.
  setup: (world) => void world.service(Groups),
});
