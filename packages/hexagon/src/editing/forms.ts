import type { KitForms } from 'tickwork/level';

const range = (label: string, least: number, most: number) =>
  ({ label, range: [least, most] }) as const;

const incrementing = { when: { incEnabled: [true] } };

/** Headings and plainer names for the settings, whose own follow the functions that scripts call. */
export const forms: KitForms = {
  without: ['channels', 'sliders'],
  settings: {
    sections: [
      { title: 'Game', fields: 'sides speedMult delayMult rotationSpeed difficulties script' },
      { title: 'Style', fields: 'style darkenUnevenSector' },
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
        title: 'Walls',
        fields: 'wallSpawnDistance wallSkewLeft wallSkewRight wallAngleLeft wallAngleRight',
        folded: true,
      },
    ],
    fields: {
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
