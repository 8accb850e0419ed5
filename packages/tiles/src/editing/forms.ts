import type { Choice, FieldLayout, KitForms } from 'tickwork/level';
import { kinds } from '../kinds/all.ts';

function numbered(first: number, labels: readonly string[]): { choices: Choice[] } {
  return { choices: labels.map((label, index) => ({ value: first + index, label })) };
}

const GEMS = [
  'Dealt at random',
  'Blue',
  'Red',
  'Green',
  'Yellow',
  'Cyan',
  'Purple',
  'White',
  'Black',
];

const ACTOR: Readonly<Record<string, FieldLayout>> = {
  mouseforce: { label: 'Steering' },
  controllers: { label: 'Steered by', ...numbered(0, ['Nobody', 'Black', 'White', 'Both']) },
  player: numbered(-1, ['Nobody', 'Black', 'White']),
};

const BY_FAMILY: Readonly<Record<string, Readonly<Record<string, FieldLayout>>>> = {
  oxyd: { color: numbered(-1, GEMS) },
  chess: { color: numbered(0, ['Black', 'White']) },
  planeMirror: { orientation: numbered(1, ['Level —', 'Falling \\', 'Upright |', 'Rising /']) },
  prism: { orientation: numbered(1, ['South', 'West', 'North', 'East']) },
  laser: { dir: { label: 'Direction' } },
};

/** Headings for the settings, and names for the numbers that attributes hold. */
export const forms: KitForms = {
  without: ['channels', 'sliders'],
  settings: {
    sections: [
      { title: 'Board', fields: 'width height follow' },
      {
        title: 'Game',
        fields: 'extraLives conserveLevel twoPlayerGame showMoves difficulty engine',
      },
      {
        title: 'Forces',
        fields: `frictionFactor slopeForce flatForce forceX forceY holeForce bumperForce electricForce
          magnetForce magnetRange wormholeForce wormholeRange brittleness swampSinkSpeed waterSinkSpeed`,
        folded: true,
      },
      { title: 'Script', fields: 'script lua4 libraries strings', folded: true },
    ],
    fields: {
      conserveLevel: { label: 'Lives bring back' },
      twoPlayerGame: { label: 'Two marbles' },
    },
  },
  options(type) {
    const kind = kinds.get(type);
    return kind && { fields: kind.layer === 'actor' ? ACTOR : BY_FAMILY[kind.family.name] };
  },
  unused: () => UNUSED,
};

/** The fields of the engine's objects that a board has no use for. */
const UNUSED =
  `rotation scaleX scaleY skew flipX flipY layer order channel detailChannel hsv detailHsv
  groups parentOf hidden`.split(/\s+/);
