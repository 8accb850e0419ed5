// Decoration with a shape of its own. Sizes are the game's, and the designs are ours.
import { specialChannels } from '../../channels.ts';
import { drawn, series } from './look.ts';
import type { Images, LookEntry } from './look.ts';

const { object, white, black, player1, player2, lightBackground } = specialChannels;

/** One design in several sizes. */
function sized(design: string, sizes: string, ids: string): Images {
  return series(
    sizes.split(', ').map((size) => `${design} ${size}`),
    ids,
  );
}

/** The shapes that come both pulsing and still, in the order of the still ones' ids. */
const SHAPES = [
  'disc 30 30',
  'ring 30 30',
  'heart 30 25',
  'diamond 30 30',
  'star 30 28.5',
  'note 28 30',
  'square 27.5 27.5',
  'triangle 30 30',
  'hexagon 30 26',
  'arrow 46.5 33.5',
  'pointer 28.5 44',
  'chevron 22 44',
  'exclamation 14 46.5',
  'question 34 47',
  'cross 44 44',
  'ring 50 50',
  'disc 50 50',
  'square 40 40',
  'frame 40 40',
].map((shape) => `shape ${shape}`);

const PULSING = SHAPES.map((shape) => `${shape} pulsing`);
const LARGE_PULSING = PULSING.slice(9);

const PIPE_ENDS = ['tb', 'lb', 'lrb', 'tlrb', 'b'];

function pipes(bore: number, ids: string): Images {
  return series(
    PIPE_ENDS.map((ends) => `pipe ${ends} ${bore}`),
    ids,
  );
}

export const ornamentLooks: readonly LookEntry[] = [
  ...drawn([3, 9, player2], series(PULSING, '50-54 60 148 149 405')),
  ...drawn([3, 10, player2], series(LARGE_PULSING, '132 460 0 133 136 150 236 0 495')),
  ...drawn([3, 10, player1], series(LARGE_PULSING, '0 0 494 0 0 0 0 497 0 496')),
  ...drawn([3, -5, 1], {
    ...series(SHAPES, '3621-3639'),
    1764: 'shape disc 8 8',
    1765: 'shape plus 8 8',
    1766: 'shape triangle 8 8',
    1767: 'block 8 3 plain base',
    1768: 'shape pointer 5.5 8',
  }),
  ...drawn([3, 9, 1], {
    ...series(
      'hexagon disc triangle star frame hollowHexagon ring'
        .split(' ')
        .map((name) => `shape ${name} 16 16`),
      '3801-3807',
    ),
    3812: 'shape arrow 16 16',
    3833: 'block 16 2 plain base',
    3904: 'shape crescent 16 16',
    3818: 'shape cross 16 16',
    3821: 'shape heart 16 16',
    '3825 3828': 'glowBall 16',
    498: 'shape chainLink 10 21',
    499: 'shape dome 23.5 12.5',
    500: 'shape zigzag 30 15.5',
    '3982-3984': 'shape cloud 32 20',
  }),
  ...drawn([3, 9, object], {
    ...sized('shape quarter', '30 30, 15 15', '1837 1838'),
    ...sized('shape arc', '30 30, 15 15', '1835 1836'),
  }),
  ...drawn([1, -6, object], sized('rod', '42, 28, 14', '15-17')),

  ...drawn([3, 9, player1], {
    ...sized('skyline crystals', '126 40, 100 40, 70 28, 42 16', '18-21'),
    ...sized('skyline bricks', '124.5 39.5, 86 33.5, 55.5 26.5', '113-115'),
    ...sized('skyline bars', '48 60, 36 38.5, 25.5 21.5', '450-452'),
    ...sized('chain', '19.5 70, 19.5 34', '41 110'),
    ...sized('shape cloud', '66 30, 90 40, 42 20', '129-131'),
    ...sized('shape spear', '18 40, 15 32, 12 20', '151-153'),
    ...sized('wheel geared', '35.5, 27, 18.5, 12.5', '85-87 97'),
    ...sized('wheel spiked', '35, 23, 18', '154-156'),
    ...sized('wheel puffy', '47, 30, 18', '222-224'),
    ...sized('wheel hexagonal', '40, 24, 11', '394-396'),
    ...sized('wheel split', '50, 38, 26, 13', '997-1000'),
    ...sized('wheel rays', '130, 100, 70', '1019-1021'),
  }),
  ...drawn([3, 9, player2], {
    ...sized('skyline clouds', '120 38, 84 28', '48 49'),
    ...sized('chain', '27 65.5, 27 38', '106 107'),
    ...sized('shape spear', '14 31, 14 49', '134 190'),
    ...sized('wheel spoked', '40, 25.5, 16', '137-139'),
    ...sized('wheel spoked', '27, 18, 12', '180-182'),
    225: 'shape swerve 30 15.5',
  }),
  ...drawn([3, 9, lightBackground], {
    '157-159': 'thorns 30 26 wavy faint',
    '419 420': 'thorns 30 25 toothed faint',
    '448 449': 'thorns 30 24 round faint',
    227: 'glow 30 22',
    767: 'thorns 15 25 toothed faint',
    1830: 'shape thinArc 16 16',
    ...sized('wheel split', '22, 19, 14, 12, 7', '1055 1058-1061'),
    '1056 1057': 'wheel split 22.5',
  }),
  ...drawn(
    [3, 1, lightBackground],
    sized('shape grass', '13 14, 11 8, 6 6, 13.5 13.5, 25 20.5', '406-408 414 906'),
  ),
  ...drawn([3, -5, 1], sized('shape grass', '24.5 30.5, 12 16, 8 11', '940-942')),
  ...drawn(
    [3, -5, 1],
    sized('shape cloud', '69 22, 29 17, 20 17, 14 13, 60 34, 77 41, 36 24', '907-910 936-938'),
  ),

  ...drawn([3, 9, player1], pipes(5, '237-241')),
  ...drawn([3, 9, lightBackground, 1], pipes(4, '409-413')),
  ...drawn([3, 9, object, 1], pipes(4.5, '453-457')),
  ...drawn([3, 9, player1, player2], {
    1002: 'pipe lb 2',
    1004: 'pipe lr 2',
    1005: 'pipe b 2',
  }),

  ...drawn([3, 10, white], sized('shape dots', '9.5 9, 10 4.5, 5 5.5', '1608-1610')),
  ...drawn([3, 1, white], { '1596 1597': 'shape skull 19.5 16.5' }),
  ...drawn([3, 8, white, 1], {
    1601: 'block 8 40 plain detail',
    1600: 'block 29 24 plank detail',
    1843: 'block 30 10 plank detail',
  }),

  // What the player collects.
  ...drawn([5, 9, 1, black], {
    1275: 'shape key 25 16',
    1587: 'shape heart 22 20',
    1589: 'shape potion 16 20',
    1598: 'shape skull 22 20',
    '1614 3601': 'shape token 16 16',
    '4401-4539': 'shape gem 20 20',
  }),

  // These show their labels.
  ...drawn([5, 1, 1], { '914 1615': '' }),
];
