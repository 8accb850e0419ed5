// Pads, orbs, portals and coins. Their colours say what they do, so no channel changes them.
import { drawn } from './look.ts';
import type { LookEntry } from './look.ts';

export const TELEPORT_EXIT = 'portal orange teleport 90';

export const gadgetLooks: readonly LookEntry[] = [
  ...drawn([3, 12, 0], {
    35: 'pad yellow',
    140: 'pad pink',
    1332: 'pad red',
    67: 'pad blue',
    3005: 'pad purple',
    36: 'orb yellow',
    141: 'orb pink',
    1333: 'orb red',
    84: 'orb blue swap',
    1022: 'orb green swap',
    1330: 'orb black down',
    1704: 'orb green right',
    1751: 'orb pink right',
    3004: 'orb purple up',
    3027: 'orb blue teleport',
    1594: 'orb white toggle',
  }),
  ...drawn([5, 10, 0], {
    12: 'portal green cube 86',
    13: 'portal pink ship 86',
    47: 'portal red ball 86',
    111: 'portal orange ufo 86',
    660: 'portal blue wave 86',
    745: 'portal white robot 86',
    1331: 'portal purple spider 86',
    1933: 'portal yellow swing 86',
    10: 'portal blue down 75',
    11: 'portal yellow up 75',
    2926: 'portal green swap 75',
    45: 'portal orange left 92',
    46: 'portal blue right 92',
    99: 'portal green grow 90',
    101: 'portal pink shrink 90',
    286: 'portal orange two 91',
    287: 'portal blue one 91',
    '747 2902': 'shifted 12 portal blue teleport 90',
    '749 2064': TELEPORT_EXIT,
  }),
  ...drawn([1, -6, 0], {
    200: 'speed orange -1 35 44',
    201: 'speed blue 1 33 56',
    202: 'speed green 2 51 56',
    203: 'speed pink 3 65 56',
    1334: 'speed red 4 69 56',
  }),
  ...drawn([5, 9, 0], { 142: 'coin yellow', 1329: 'coin white' }),
];
