import type { FormLayout, KitForms } from 'tickwork/level';

const range = (label: string, least: number, most: number) =>
  ({ label, range: [least, most] }) as const;

const incrementing = { when: { incEnabled: [true] } };

const color: FormLayout = {
  fields: {
    value: { label: 'Colour', when: { source: ['fixed', 'addedHue'] } },
    alpha: { when: { source: ['fixed', 'addedHue'] } },
    hueShift: { range: [-180, 180], unless: { source: ['fixed', 'main'] } },
    divisor: { ...range('Darker by', 1, 10), when: { source: ['darkHue', 'addedHue'] } },
    pulse: { unless: { source: ['main'] } },
  },
};

const deep = { unless: { depth: [0] } };

const style: FormLayout = {
  fields: {
    main: { layout: color },
    player: { layout: color },
    wall: { label: 'Walls', layout: color },
    text: { layout: color },
    background: { layout: color },
    capMode: { label: 'Centre' },
    capIndex: { label: 'Centre index', when: { capMode: ['background'] } },
    cap: { label: 'Centre colour', layout: color, when: { capMode: ['own'] } },
    hueMin: range('Hue from', 0, 360),
    hueMax: range('Hue to', 0, 360),
    hueIncrement: range('Hue speed', -3, 3),
    huePingPong: { label: 'Hue turns back' },
    pulseMin: range('Pulse from', 0, 2),
    pulseMax: range('Pulse to', 0, 2),
    pulseIncrement: range('Pulse speed', 0, 0.2),
    swapTime: range('Sector swap', 20, 400),
    backgroundRadius: { label: 'Sector reach' },
    backgroundOffset: { label: 'Sector offset' },
    backgroundRotation: range('Sector turn', -180, 180),
    depth: range('3D copies', 0, 30),
    depthSkew: range('Tilt', 0, 0.5),
    depthSpacing: { ...range('3D spacing', 0, 5), ...deep },
    depthPerspective: { ...range('3D perspective', 0, 3), ...deep },
    depthDarken: { ...range('3D darker by', 1, 5), ...deep },
    depthAlphaDivisor: { ...range('3D fainter by', 0, 4), ...deep },
    depthAlphaFalloff: { ...range('3D fading', 0, 50), ...deep },
    depthPulseMin: range('Rocking from', 0, 5),
    depthPulseMax: range('Rocking to', 0, 5),
    depthPulseSpeed: range('Rocking speed', 0, 0.1),
    depthColor: { label: '3D colour', layout: color, ...deep },
  },
};

/** Headings and plainer names for the settings, whose own follow the functions that scripts call. */
export const forms: KitForms = {
  without: ['channels', 'sliders'],
  settings: {
    sections: [
      { title: 'Game', fields: 'sides speedMult delayMult rotationSpeed difficulties script' },
      {
        title: 'Getting harder',
        fields: `incEnabled incTime speedInc speedMax delayInc delayMin delayMax rotationSpeedInc
          rotationSpeedMax fastSpin randomSides sidesMin sidesMax`,
        folded: true,
      },
      {
        title: 'Player',
        fields: 'playerSpeedMult radiusMin swapEnabled swapCooldownMult tutorialMode',
        folded: true,
      },
      {
        title: 'Beat',
        fields: `beatPulseMax beatPulseDelayMax beatPulseInitialDelay beatPulseSpeedMult
          manualBeatPulse`,
        folded: true,
      },
      {
        title: 'Zooming pulse',
        fields: `pulseMin pulseMax pulseSpeed pulseSpeedR pulseDelayMax pulseInitialDelay
          manualPulse`,
        folded: true,
      },
      {
        title: 'Field',
        fields:
          'wallSpawnDistance wallSkewLeft wallSkewRight wallAngleLeft wallAngleRight darkenUnevenSector',
        folded: true,
      },
      { title: 'Style', fields: 'style' },
    ],
    fields: {
      style: { layout: style },
      sides: range('Sides', 3, 16),
      speedMult: range('Speed', 0, 5),
      delayMult: range('Gaps', 0, 3),
      rotationSpeed: range('Rotation', -1, 1),
      incEnabled: { label: 'Increments' },
      incTime: { ...range('Every', 1, 60), ...incrementing },
      speedInc: { ...range('Speed step', 0, 1), ...incrementing },
      speedMax: range('Top speed', 0, 6),
      delayInc: { ...range('Gap step', -0.2, 0.2), ...incrementing },
      delayMin: range('Least gaps', 0, 3),
      delayMax: range('Most gaps', 0, 3),
      rotationSpeedInc: { ...range('Rotation step', 0, 0.2), ...incrementing },
      rotationSpeedMax: { ...range('Top rotation', 0, 1), ...incrementing },
      fastSpin: { ...range('Fast spin', 0, 120), ...incrementing },
      sidesMin: { ...range('Fewest sides', 3, 16), when: { randomSides: [true] } },
      sidesMax: { ...range('Most sides', 3, 16), when: { randomSides: [true] } },
      playerSpeedMult: range('Speed', 0, 2),
      radiusMin: range('Orbit', 20, 200),
      swapEnabled: { label: 'Can swap' },
      swapCooldownMult: { ...range('Swap cooldown', 0, 4), when: { swapEnabled: [true] } },
      beatPulseMax: range('Size', 0, 50),
      beatPulseDelayMax: range('Every', 0, 120),
      beatPulseInitialDelay: range('First after', 0, 120),
      beatPulseSpeedMult: range('Decay', 0, 3),
      manualBeatPulse: { label: 'By script' },
      pulseMin: range('From', 40, 120),
      pulseMax: range('To', 40, 120),
      pulseSpeed: range('Rising', 0, 5),
      pulseSpeedR: range('Falling', 0, 5),
      pulseDelayMax: range('Rest', 0, 120),
      pulseInitialDelay: range('First after', 0, 120),
      manualPulse: { label: 'By script' },
    },
  },
  options: (type) =>
    type === 'wall'
      ? {
          sections: [
            { title: 'Speed', fields: 'speed acceleration minSpeed maxSpeed', folded: true },
            { title: 'Curve', fields: 'curve curveAcceleration minCurve maxCurve', folded: true },
          ],
        }
      : undefined,
};
