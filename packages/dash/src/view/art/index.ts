import type { Animation, ImageDescription } from 'tickwork/render';
import { backdropFamilies } from './backdrops.ts';
import { particleImages, PLAIN_PARTICLE } from '../../catalogue/looks/particles.ts';
import { blockFamilies } from './blocks.ts';
import type { Family } from './brush.ts';
import { effect } from './effects.ts';
import { gadgetFamilies } from './gadgets.ts';
import { glowFamilies } from './glows.ts';
import { hazardFamilies } from './hazards.ts';
import { monster } from './monsters.ts';
import { ornamentFamilies } from './ornaments.ts';
import { particleFamilies } from './particles.ts';
import { player } from './players.ts';
import { shapeFamilies } from './shapes.ts';

/** From the middle of the screen, as fractions of the way to its side. */
const GHOST_GONE = 0.45;
const GHOST_CLEAR = 0.9;

const haunting: Animation = ({ screenX, paint }) => {
  const presence = (Math.abs(screenX) - GHOST_GONE) / (GHOST_CLEAR - GHOST_GONE);
  paint.opacity *= Math.min(Math.max(presence, 0), 1);
};

/** The image that these words name, with one more animation. */
function animated([name, ...words]: readonly string[], animation: Animation): ImageDescription {
  const image = families[name](...words);
  const parts = ('parts' in image ? image.parts : [image]).map((part) => {
    const animate: Animation = (moment) => {
      part.animate?.(moment);
      animation(moment);
    };
    return { ...part, animate };
  });
  return { width: image.width, height: image.height, parts };
}

/** Any other image, which shows only at the sides of the screen. */
const ghost: Family = (...words) => animated(words, haunting);

/** A distance, and any other image, which is moved that far to its right. */
const shifted: Family = (distance, ...words) =>
  animated(words, ({ pose }) => void (pose.x += Number(distance)));

const families: Readonly<Record<string, Family>> = {
  ...backdropFamilies,
  ...blockFamilies,
  ...hazardFamilies,
  ...gadgetFamilies,
  ...glowFamilies,
  ...shapeFamilies,
  ...ornamentFamilies,
  effect,
  monster,
  ...particleFamilies,
  particle: (number) =>
    dashArt(particleImages[Number(number)] ?? PLAIN_PARTICLE) as ImageDescription,
  player,
  ghost,
  shifted,
};

/** All of dash's pictures. A name is a family and its arguments, such as `spike 30 14 shaded`. */
export function dashArt(name: string): ImageDescription | undefined {
  const [family, ...words] = name.split(' ');
  return Object.hasOwn(families, family) ? families[family](...words) : undefined;
}
