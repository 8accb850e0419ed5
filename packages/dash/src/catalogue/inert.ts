import { idsIn } from './kind.ts';
import type { KindEntry, Role } from './kind.ts';

function named(
  category: string,
  role: Role,
  descriptions: Readonly<Record<string, string>>,
): KindEntry[] {
  return Object.entries(descriptions).flatMap(([doc, ids]) =>
    idsIn(ids).map((id) => ({ id, category, role, doc })),
  );
}

/**
 * Kinds that act in the original game. Any that the rest of the catalogue does not bring to life is
 * kept, and reported as unsupported under its `doc`.
 */
export const inertKinds: readonly KindEntry[] = [
  ...named('gadget', 'gadget', {
    'ball portal': '47',
    'UFO portal': '111',
    'wave portal': '660',
    'robot portal': '745',
    'spider portal': '1331',
    'swing portal': '1933',
    'dual portal': '286 287',
    'teleport portal': '747 749 2064 2902',
    'spider pad': '3005',
    'dash orb': '1704 1751',
    'spider orb': '3004',
    'teleport orb': '3027',
    'toggle orb': '1594',
    'letter block': '1755 1813 1829 1859 2866',
    'force block': '2069 3645',
    'breakable block': '143',
    checkpoint: '2063',
  }),
  ...named('trigger', 'trigger', {
    'start position': '31',
    'gradient trigger': '2903',
    'old end trigger': '1931',
    'player trigger': '32 33 1612 1613 1917 1932 2066 2899 2900 3022',
    'camera trigger': '1520 1913 1914 1916 2015 2016 2062 2901 2925',
    'enter effect': '22-28 55-59 1915 3017-3021 3023',
    'scenery trigger': '1818 1819 2999 3029-3031 3606 3612',
    'audio trigger': '1934 3602 3603 3605 3642',
    'shader trigger': '2904 2905 2907 2909-2917 2919-2924',
    'animate trigger': '1585',
    'particle trigger': '3608',
    'UI trigger': '3613',
    'visibility link': '3662',
    'object control trigger': '3655',
  }),
];
