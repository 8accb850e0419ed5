import type { Choice, FormLayout, KitForms } from 'tickwork/level';
import { kindByName } from '../catalogue/catalogue.ts';
import { lookOf } from '../catalogue/looks.ts';
import { particleImages } from '../catalogue/looks/particles.ts';
import { specialChannels } from '../channels.ts';
import type { Spelling } from '../formats/codec.ts';
import { highestLayers, lowestLayers } from '../formats/triggers/shaders.ts';
import { namedLayers } from '../layers.ts';
import { DEFAULTS, FIXED } from '../load/channels.ts';
import { speedNames } from '../settings.ts';

const LAYER_NAMES = 'BG MG B5 B4 B3 B2 B1 Player T1 T2 T3 T4 Ground UI Max'.split(' ');
const layers: Choice[] = namedLayers.map((value, index) => ({ value, label: LAYER_NAMES[index] }));
/** A range of layers ends a little above or below the ones that it is named for. */
const ends = (spelling: Spelling): Choice[] =>
  LAYER_NAMES.map((label, index) => ({ value: Number(spelling.parse(`${index + 1}`)), label }));
const objectLayers = layers.filter(({ label }) => /^[BT]\d/.test(label));

const numbered = (labels: string): Choice[] =>
  labels.split(', ').map((label, value) => ({ value, label }));
/** For styles that are numbered from 1, where 0 is the first too. */
const styles = (labels: string): Choice[] => numbered(`Default, ${labels}`);
const bySpeed = (valueOf: (name: (typeof speedNames)[number]) => Choice['value']): Choice[] =>
  speedNames.toSorted().map((label) => ({ value: valueOf(label), label }));

const speed = { choices: bySpeed((name) => name) };

const background = {
  choices: [
    ...styles('Peaks, Panels, Towers, Honeycomb, Hills, Bricks, Cave, Pines, Stars'),
    { value: 13, label: 'Empty' },
  ],
};
const ground = { choices: styles('Stripes, Tiles, Zigzag, Bricks, Turf, Diamonds') };
const middleground = { choices: numbered('None, Peaks, Hills, Pines, Towers') };

const settings: FormLayout = {
  sections: [
    { title: 'Game', fields: 'platformer twoPlayer spawnGroup' },
    { title: 'Start', fields: 'mode speed mini upsideDown mirrored dual reversed sideways' },
    { title: 'Scenery', fields: 'background middleground ground groundLine font' },
    {
      title: 'Rules of other versions',
      folded: true,
      fields: `modern multiRotation turningSolids gravityFix circleFix scaleFix robotFix squeeze
        dynamicHeight reverseSync shortSlide`,
    },
  ],
  fields: {
    speed,
    background,
    middleground,
    ground,
    groundLine: { choices: numbered('Default, Fading, Even, Thick') },
    font: { choices: numbered('Default, Rounded, Serif, Monospace') },
    modern: { label: 'Version 2.2 rules' },
  },
};

const objects: FormLayout = {
  sections: [
    { title: 'Animation', fields: 'animation', folded: true },
    {
      title: 'Extras',
      folded: true,
      fields: `hidden noTouch extendedCollision highDetail noFade noEnter noGlow noEffects noBeat
        enterChannel linked oldChannel`,
    },
  ],
  fields: { layer: { choices: objectLayers } },
};

const surface: FormLayout = {
  sections: [
    {
      title: 'Surface',
      folded: true,
      fields: `passable ice grip nonStickX nonStickY extraSticky scaleStick noBoostX noBoostY
        material`,
    },
  ],
};

const teleport: FormLayout = {
  sections: [
    {
      title: 'Force',
      folded: true,
      fields: 'push force addForce redirect redirectFactor leastForce mostForce redirectDash',
    },
  ],
};

const byType = new Map<string, FormLayout>([
  ['startPosition', { fields: { speed } }],
  ['bpmGuide', { fields: { speed: { choices: bySpeed((name) => speedNames.indexOf(name)) } } }],
  ['changeBackground', { fields: { style: background } }],
  ['changeMiddleground', { fields: { style: middleground } }],
  ['changeGround', { fields: { style: ground } }],
  [
    'shader',
    {
      fields: {
        lowestLayer: { choices: ends(lowestLayers) },
        highestLayer: { choices: ends(highestLayers) },
      },
    },
  ],
  ['gradient', { fields: { layer: { choices: layers } } }],
  [
    'rotateGameplay',
    {
      sections: [
        { title: 'Lane (CH)', fields: 'changeLane lane laneOnly' },
        {
          title: 'Velocity',
          fields: 'editVelocity overrideVelocity velocityX velocityY noSlide',
          folded: true,
        },
      ],
      fields: { lane: { when: { changeLane: [true] } } },
    },
  ],
]);

const COLORS = ['channel', 'hsv', 'detailChannel', 'detailHsv'];
const DRAWING = 'layer order animation hidden highDetail noFade noEnter noGlow noBeat enterChannel';
const FIRING = ['by', 'multi', 'shared', 'controlId'].map((name) => `activation.${name}`);

function unused(type: string): string[] {
  const kind = kindByName(type);
  if (!kind) return [];
  const look = lookOf(kind);
  const unseen = !look && kind.role === 'trigger';
  // A gradient runs from its own base colour to its detail colour.
  const colors =
    unseen && type !== 'gradient' ? COLORS : look?.detailChannel === 0 ? COLORS.slice(2) : [];
  return [
    ...colors,
    ...(unseen ? DRAWING.split(' ') : []),
    ...(kind.trigger ? [] : kind.gadget ? FIRING : ['activation']),
  ];
}

const pictures = new Map(
  Object.entries(particleImages)
    .toReversed()
    .map(([number, image]) => [image, number]),
);

/** How an editor lays out dash's forms. */
export const forms: KitForms = {
  settings,
  objects,
  unused,
  options(type) {
    const options = kindByName(type)?.options ?? {};
    return 'passable' in options
      ? surface
      : 'redirectDash' in options
        ? teleport
        : byType.get(type);
  },
  implied: { songLoop: ({ platformer }) => platformer },
  channels: { usual: DEFAULTS, fixed: { ...FIXED, [specialChannels.lighter]: {} } },
  particleImages: [...pictures.values()].toReversed().map((number) => `particle ${number}`),
  without: ['files'],
};
