// Objects that play a loop. Which ids do, their rough sizes and their pace are the game's.
import { specialChannels } from '../../channels.ts';
import { idsIn } from '../kind.ts';
import { drawn } from './look.ts';
import type { LookEntry } from './look.ts';

const { white, black, lighter, player2, lightBackground } = specialChannels;

/** In every loop. */
export const FRAMES = 12;

/** From a list of ids to a design and its size. */
function effects(designs: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(designs).map(([ids, name]) => [ids, `effect ${name}`]));
}

export const animatedLooks: readonly LookEntry[] = [
  ...drawn([3, 9, lightBackground], effects({ '1050-1052': 'mist 30 26' })),
  ...drawn([3, 9, 1, black], effects({ 1053: 'stripes 15 15', 1054: 'stripes 30 15' })),
  ...drawn([3, 9, 1], {
    ...effects({ '1591 1593 3000-3002': 'waves 30 10', 1516: 'fall 15 15' }),
    ...effects({ 1839: 'ring 60 60', 1840: 'ring 30 30', 1841: 'disc 60 60', 1842: 'disc 30 30' }),
  }),
  ...drawn([3, 9, 1, lighter], effects({ 1583: 'comet 31 23' })),
  ...drawn([3, 9, white], effects({ 1618: 'ring 22 22' })),
  ...drawn(
    [3, 9, player2, 1],
    effects({ 1697: 'bolt 30 13', 1698: 'bolt 20 18', 1699: 'bolt 10 16' }),
  ),
  ...drawn(
    [3, 9, 1, 2],
    effects({
      1592: 'stripes 8 7.5',
      '2629 3483 3484': 'fire 12 26',
      '2630 3303 3304 3482': 'fire 6 10',
    }),
  ),
  ...drawn(
    [5, 2, white],
    effects({ 1518: 'splash 18 10', 1519: 'shine 10 10', 1858: 'drip 21 20' }),
  ),
  ...drawn(
    [5, 2, white, 1],
    effects({
      920: 'fire 60 53',
      921: 'fire 11 54',
      923: 'fire 19 52',
      924: 'fire 20 38',
      '1849 1850': 'splash 32 20',
      '1851 1852 1854': 'splash 16 20',
      '1853 1855': 'drip 6 40',
      1856: 'ring 16 16',
      '1857 1860': 'bolt 56 14',
      '1936-1939': 'smoke 24 28',
    }),
  ),
  ...drawn([5, 2, 1], effects({ '2041 2042': 'smoke 36 37', '2868 2870': 'burst 24 24' })),
  ...drawn(
    [5, 2, 1, 2],
    effects({
      '2020-2022 2030 2035 2049 2054': 'streak 44 9',
      '2023 2873-2875': 'comet 40 16',
      '2024 2032': 'shine 36 36',
      '2025-2028 2876 2878 2880': 'slash 26 48',
      '2029 2033 2037 2039 2045 2881': 'smoke 26 28',
      2031: 'ring 58 24',
      '2034 2865 2879': 'fire 16 24',
      2864: 'fire 42 24',
      '2036 2038 2040 2043 2044 2048 2050': 'burst 30 22',
      '2046 2047 2055 2867 2869 2871 2872 2877': 'burst 36 36',
      '2051-2053': 'splash 18 14',
      '2882 2884 2885 2893': 'bolt 14 20',
      '2883 2886-2892 2894': 'bolt 58 14',
    }),
  ),
];

/** How a kind plays where its object says nothing else. */
export interface Loop {
  readonly frameSeconds: number;
  /** It is over and done with each time, and waits before the next. */
  readonly rests: boolean;
  /** Neighbours must keep in step, as the pieces of one surface do. */
  readonly inStep: boolean;
}

/** By design. */
const LOOPS: Readonly<Record<string, Loop>> = {
  mist: { frameSeconds: 0.08, rests: false, inStep: true },
  waves: { frameSeconds: 0.1, rests: false, inStep: true },
  stripes: { frameSeconds: 0.05, rests: false, inStep: true },
  fall: { frameSeconds: 0.05, rests: false, inStep: true },
  ring: { frameSeconds: 0.06, rests: false, inStep: true },
  disc: { frameSeconds: 0.06, rests: false, inStep: true },
  fire: { frameSeconds: 0.07, rests: false, inStep: false },
  bolt: { frameSeconds: 0.06, rests: false, inStep: false },
  comet: { frameSeconds: 0.05, rests: false, inStep: false },
  smoke: { frameSeconds: 0.07, rests: false, inStep: false },
};

const BRIEF: Loop = { frameSeconds: 0.05, rests: true, inStep: false };

const loops = new Map(
  animatedLooks.map(([id, { image }]) => [id, LOOPS[image.split(' ')[1]] ?? BRIEF]),
);

/** Undefined for a kind that plays no loop. */
export function loopOf(id: number): Loop | undefined {
  return loops.get(id);
}

/** The kinds whose animation an Animate trigger chooses. */
export const MONSTERS: ReadonlySet<number> = new Set(idsIn('918 1584 2012'));
