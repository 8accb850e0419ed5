// How the forms of the built-in triggers are laid out, in whatever kit they are used.
import type { Condition, FieldLayout, FormLayout, FormSection } from 'tickwork/level';

/** Gives several fields the same condition. */
function only(when: Condition, names: string): Record<string, FieldLayout> {
  return Object.fromEntries(names.split(' ').map((name) => [name, { when }]));
}

const on = (name: string): Condition => ({ [name]: [true] });
const off = (name: string): Condition => ({ [name]: [false] });
const mode = (...modes: string[]): Condition => ({ mode: modes });
const part = (title: string, fields: string, when?: Condition): FormSection => ({
  title,
  fields,
  when,
});
const more = (title: string, fields: string, when?: Condition): FormSection => ({
  title,
  fields,
  when,
  folded: true,
});

const area = (fields?: FormLayout['fields']): FormLayout => ({
  sections: [
    part(
      'Area',
      'center anchor shape length offset offsetY deadzone inverted mirrored frontFactor backFactor',
    ),
    part('Easing', 'easing easingRate easeOut outEasing outEasingRate'),
    more('More', 'effectId priority ignoreParents ignoreLinks spareLeaders'),
  ],
  fields: {
    ...only({ shape: ['horizontal', 'vertical'] }, 'mirrored frontFactor backFactor'),
    ...only({ shape: ['circle'] }, 'offsetY'),
    ...fields,
  },
});

const easesOut = only(on('easeOut'), 'outEasing outEasingRate');

const comparand = (side: string, title: string): FormSection =>
  part(
    title,
    ['Kind', '', 'Operation', 'Modifier', 'Rounding', 'Sign'].map((end) => side + end).join(' '),
  );

const whileCopying = { unless: { copy: [0] } };
const excerpt = more('Excerpt', 'start end fadeIn fadeOut loop');
const proximity = more('Proximity', 'proximity');
const editSound: FormLayout = {
  sections: [proximity],
  fields: { ...only(on('changeVolume'), 'volume'), ...only(on('changeSpeed'), 'speed') },
};

const layouts: Readonly<Record<string, FormLayout>> = {
  move: {
    sections: [more('Lock to the player or camera', 'lockX lockFactorX lockY lockFactorY')],
    fields: {
      ...only(mode('offset'), 'x y'),
      ...only(mode('target', 'direction'), 'target targetPlayer center dynamic'),
      ...only(mode('target'), 'axis'),
      ...only(mode('direction'), 'distance'),
    },
  },
  rotate: {
    sections: [more('Limits of the aim', 'minX maxX minY maxY', mode('aim'))],
    fields: {
      ...only(mode('angle'), 'degrees turns'),
      ...only(mode('aim', 'follow'), 'target targetPlayer offset dynamic lag'),
    },
  },
  color: {
    fields: {
      color: { when: { copy: [0] } },
      copy: { label: 'Copy colour' },
      copyOpacity: whileCopying,
      hsv: whileCopying,
      instantHsv: whileCopying,
    },
  },
  pulse: {
    sections: [
      part('Colour', 'color useHsv copy hsv staticHsv'),
      part('Timing', 'fadeIn hold fadeOut exclusive'),
    ],
    fields: { ...only(off('useHsv'), 'color'), ...only(on('useHsv'), 'copy hsv staticHsv') },
  },
  pickup: {
    fields: { ...only(mode('add', 'set'), 'count'), ...only(mode('multiply', 'divide'), 'factor') },
  },
  collectable: {
    fields: { ...only(on('counts'), 'item subtract'), ...only(on('switches'), 'group activate') },
  },
  itemEdit: {
    sections: [
      part('Value', 'firstKind first combine secondKind second scale factor'),
      more('Rounding and sign', 'valueRounding valueSign resultRounding resultSign'),
    ],
  },
  itemCompare: { sections: [comparand('first', 'First'), comparand('second', 'Second')] },
  advancedFollow: {
    sections: [
      part('Ease', 'lag', mode('ease')),
      part(
        'Acceleration',
        'acceleration friction nearDistance nearAcceleration nearFriction',
        mode('accelerate', 'steer'),
      ),
      part(
        'Steering',
        'steering thrustAtTarget useSlowSteering slowSpeed slowSteering useFastSteering fastSpeed fastSteering',
        mode('steer'),
      ),
      more('Braking', 'braking brakeAngle brakeSteering brakeSpeed', mode('steer')),
      more('Limits', 'axis delay maxSpeed maxRange rangeFrom'),
      more('First push', 'kick speed direction along towards'),
      more('Facing', 'face faceOffset faceLag faceDeadzone'),
      more('More', 'priority exclusive ignoreDisabled ignoreParents ignoreLinks'),
    ],
    fields: {
      ...only(on('useSlowSteering'), 'slowSpeed slowSteering'),
      ...only(on('useFastSteering'), 'fastSpeed fastSteering'),
      ...only(on('face'), 'faceOffset faceLag faceDeadzone'),
    },
  },
  areaMove: area({
    ...easesOut,
    ...only(mode('angle', 'outwards'), 'distance'),
    ...only(mode('angle'), 'angle'),
    ...only(mode('outwards'), 'softRadius'),
    ...only(mode('offset'), 'x y'),
  }),
  areaRotate: area(easesOut),
  areaScale: area(easesOut),
  areaFade: area(),
  areaTint: area(only(on('useHsv'), 'hue saturation value addSaturation addValue')),
  keyframe: {
    sections: [
      part('Leaving it', 'duration easing easingRate timing curve closeLoop'),
      part('Arriving at it', 'spin turns spawn spawnDelay spawnEarly'),
      more('Place in the animation', 'animation index'),
    ],
    fields: {
      ...only(off('reference'), 'easing easingRate timing'),
      ...only(on('previewArt'), 'autoLayer'),
      reference: { label: 'Reference only' },
    },
  },
  animateKeyframes: {
    sections: [
      more('Modifiers', 'timeFactor factorX factorY rotationFactor scaleFactorX scaleFactorY'),
    ],
  },
  cameraStatic: {
    fields: {
      ...only(on('follow'), 'followEasing'),
      ...only(on('exit'), 'instant'),
      ...only(on('smoothVelocity'), 'bend'),
    },
  },
  song: { sections: [excerpt], fields: { sound: { sound: 'song', label: 'Song' } } },
  sfx: {
    sections: [
      excerpt,
      more('Reverberation', 'reverb changeRoom room'),
      more('Identity', 'unique uniqueId override sfxGroup minInterval playIfSilent'),
      proximity,
    ],
    fields: { sound: { sound: 'effect' } },
  },
  editSong: editSound,
  editSfx: editSound,
};

/** The layout of a built-in trigger, if its form needs one. */
export function builtInLayout(trigger: string): FormLayout | undefined {
  return Object.hasOwn(layouts, trigger) ? layouts[trigger] : undefined;
}
