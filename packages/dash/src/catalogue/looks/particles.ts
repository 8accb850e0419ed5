import { specialChannels } from '../../channels.ts';
import { drawn } from './look.ts';

/** An emitter has no picture of its own. Its sprite gives its particles a layer and colours. */
export const particleLooks = drawn([5, 2, specialChannels.object, specialChannels.white], {
  2065: '',
});

/** Our picture for each of the game's particles that has one, by its number. */
export const particleImages: Readonly<Record<number, string>> = Object.fromEntries(
  Object.entries({
    'shape hexagon 16 16': [1],
    'shape disc 16 16': [2, 30, 38, 96],
    'shape triangle 16 16': [3],
    'shape star 16 16': [4, 47],
    'shape frame 16 16': [5],
    'shape hollowHexagon 16 16': [6],
    'shape ring 16 16': [7, 165],
    'shape arrow 16 16': [12],
    'shape plus 16 16': [14, 83, 84],
    'shape cross 16 16': [18],
    'shape heart 16 16': [21],
    'shape crescent 16 16': [104],
    'shape cloud 16 10': [45, 182, 183, 184],
    'block 16 2 plain base': [33],
    'glowBall 16': [25, 28, 29, 46, 158, 159],
    glint: [27, 41, 43],
    streak: [31, 32],
  }).flatMap(([image, numbers]) => numbers.map((number) => [number, image])),
);

/** Stands in for the others. */
export const PLAIN_PARTICLE = 'glowBall 16';
