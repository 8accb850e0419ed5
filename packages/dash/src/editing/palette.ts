import type { LevelObject, PaletteEntry } from 'tickwork/level';
import { catalogue, kindOf } from '../catalogue/catalogue.ts';
import type { Kind } from '../catalogue/kind.ts';
import { lookOf, looks } from '../catalogue/looks.ts';
import { dashArt } from '../view/art/index.ts';

const TABS = [
  'Blocks',
  'Slopes',
  'Hazards',
  'Gameplay',
  'Triggers',
  'Fills',
  'Decoration',
  'Animated',
  'Items',
];
const FILLS = /^(block|slope|depth) /;
const BLOCK = 30;
/** The colour triggers of old versions, each for one channel. */
const OUTDATED = /^(color|trigger):/;

/** So that what is placed does something that can be seen. */
const PRESETS: Readonly<Record<string, LevelObject['options']>> = {
  text: { text: 'Text' },
  pulse: { fadeOut: 0.5 },
  ...Object.fromEntries(
    ['color', 'move', 'rotate', 'scale', 'alpha'].map((name) => [name, { duration: 0.5 }]),
  ),
};

function imageOf(kind: Kind): string {
  return lookOf(kind)?.image ?? '';
}

function tabOf(kind: Kind): string {
  const { role, category, hitbox } = kind;
  if (category === 'collectable' || category === 'coin') return 'Items';
  if (role === 'hazard' || hitbox?.deadly) return 'Hazards';
  const tab = { solid: 'Blocks', slope: 'Slopes', gadget: 'Gameplay', trigger: 'Triggers' }[
    role as string
  ];
  if (tab) return tab;
  if (imageOf(kind).startsWith('effect ')) return 'Animated';
  return FILLS.test(imageOf(kind)) ? 'Fills' : 'Decoration';
}

/** A kind with no name of its own goes by what its picture shows, or by what its id implies. */
function nameOf(kind: Kind): string {
  const [family, id] = kind.name.split(':');
  if (!id) return family;
  const implied = Object.entries(kind.implied?.({ type: kind.name }) ?? {});
  const traits = implied.map(([field, value]) =>
    typeof value === 'string' ? value : value ? field : `not ${field}`,
  );
  const words = imageOf(kind)
    .split(' ')
    .filter((word) => !/^([-\d.]*|[tlrbcs]+|shape|effect|base)$/.test(word));
  return [...(words.length > 0 ? words : [family, ...traits]), id].join(' ');
}

/** Low things stand on the floor of their cell, slabs hang from its top, and wide slopes fill two. */
function objectOf(kind: Kind): LevelObject {
  const object: LevelObject = { type: kind.name };
  const { width = BLOCK, height = BLOCK } = dashArt(imageOf(kind)) ?? {};
  const spare = (BLOCK - height) / 2;
  const stands = ['spike', 'pad'].includes(kind.category);
  if (spare > 0 && (stands || (kind.role === 'solid' && width === BLOCK)))
    object.y = stands ? -spare : spare;
  if (width === 2 * BLOCK && height === BLOCK) object.x = BLOCK / 2;
  if (Object.hasOwn(PRESETS, kind.name)) object.options = PRESETS[kind.name];
  return object;
}

function listKinds(): Kind[] {
  const all = [...new Set([...catalogue, ...looks.map(([id]) => kindOf(id))])];
  const isNamed = ({ name }: Kind): boolean => !name.includes(':');
  const seen = new Set<string>();
  // Of the kinds that we draw alike and that act alike, one is enough.
  return [...all.filter(isNamed), ...all.filter((kind) => !isNamed(kind))].filter((kind) => {
    const likeness = imageOf(kind) ? `${kind.category} ${imageOf(kind)}` : kind.name;
    return !OUTDATED.test(kind.name) && !seen.has(likeness) && seen.add(likeness);
  });
}

/** The triggers that most levels use come first. */
const COMMON = [
  'color',
  'move',
  'rotate',
  'scale',
  'alpha',
  'pulse',
  'toggle',
  'spawn',
  'startPosition',
];

/** By tab. Within one, what is common or fills a cell comes first. */
function rankOf(kind: Kind): number {
  const common = COMMON.indexOf(kind.name);
  const { width = BLOCK, height = BLOCK } = dashArt(imageOf(kind)) ?? {};
  const odd = kind.name.includes(':') && (width !== BLOCK || height !== BLOCK);
  return TABS.indexOf(tabOf(kind)) * 100 + (common >= 0 ? common - COMMON.length : Number(odd));
}

/** All that can be placed. */
export const palette: readonly PaletteEntry[] = listKinds()
  .map((kind) => ({ kind, rank: rankOf(kind) }))
  .toSorted((a, b) => a.rank - b.rank)
  .map(({ kind }) => ({ name: nameOf(kind), tab: tabOf(kind), object: objectOf(kind) }));
