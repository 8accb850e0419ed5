import { math } from 'tickwork';
import type { Random } from 'tickwork';
import type { Paint } from '../color/hsv.ts';
import type { ParticleColumns } from './columns.ts';
import type { EmitterSettings } from './emitter.ts';

/** A particle with no time to live would have infinite rates of change. */
const SHORTEST_LIFE = 1e-4;

/** What a new particle takes from its emitter's surroundings. */
export interface Birthplace {
  originX: number;
  originY: number;
  readonly base: Paint;
  readonly detail: Paint;
}

function vary(random: Random, value: number, spread: number): number {
  return spread === 0 ? value : value + random.range(-spread, spread);
}

function setMotion(p: ParticleColumns, i: number, s: EmitterSettings, random: Random): void {
  const angle = vary(random, s.angle, s.angleSpread);
  p.angle[i] = p.heading[i] = angle;
  if (s.mode === 'radius') {
    const start = vary(random, s.startRadius, s.startRadiusSpread);
    const end = vary(random, s.endRadius, s.endRadiusSpread);
    p.radius[i] = start;
    p.radiusRate[i] = (s.relativeRadius ? end : end - start) / p.life[i];
    p.orbit[i] = vary(random, s.orbit, s.orbitSpread);
    p.x[i] = math.cos(angle * math.DEGREE) * start;
    p.y[i] = -math.sin(angle * math.DEGREE) * start;
    return;
  }
  const speed = vary(random, s.speed, s.speedSpread);
  p.x[i] = vary(random, 0, s.spreadX);
  p.y[i] = vary(random, 0, s.spreadY);
  p.speedX[i] = math.cos(angle * math.DEGREE) * speed;
  p.speedY[i] = -math.sin(angle * math.DEGREE) * speed;
  p.outward[i] = vary(random, s.outward, s.outwardSpread);
  p.around[i] = vary(random, s.around, s.aroundSpread);
  p.friction[i] = Math.max(0, vary(random, s.friction, s.frictionSpread));
}

function setShape(p: ParticleColumns, i: number, s: EmitterSettings, random: Random): void {
  const size = Math.max(0, vary(random, s.startSize, s.startSizeSpread));
  const endSize = vary(random, s.endSize, s.endSizeSpread) + (s.relativeSize ? size : 0);
  p.size[i] = size;
  p.sizeRate[i] = (Math.max(0, endSize) - size) / p.life[i];
  p.sizeFriction[i] = Math.max(0, vary(random, s.sizeFriction, s.sizeFrictionSpread));

  const spin = vary(random, s.startSpin, s.startSpinSpread);
  const endSpin = vary(random, s.endSpin, s.endSpinSpread);
  p.spin[i] = spin + (s.startsFacing && !s.keepsFacing ? p.angle[i] : 0);
  p.spinRate[i] = (s.relativeSpin ? endSpin : endSpin - spin) / p.life[i];
  p.spinFriction[i] = Math.max(0, vary(random, s.spinFriction, s.spinFrictionSpread));
}

const COLOR_PARTS = {
  start: [
    ['startRed', 'startRedSpread', 'red'],
    ['startGreen', 'startGreenSpread', 'green'],
    ['startBlue', 'startBlueSpread', 'blue'],
  ],
  end: [
    ['endRed', 'endRedSpread', 'red'],
    ['endGreen', 'endGreenSpread', 'green'],
    ['endBlue', 'endBlueSpread', 'blue'],
  ],
} as const;

function setColors(
  p: ParticleColumns,
  i: number,
  s: EmitterSettings,
  random: Random,
  place: Birthplace,
): void {
  for (const end of ENDS) {
    const parts = COLOR_PARTS[end];
    const linked = end === 'start' ? s.linkStartColor : s.linkEndColor;
    const lightness = linked ? vary(random, 0, s[parts[0][1]]) : 0;
    const paint = end === 'start' ? place.base : place.detail;
    for (const [name, spread, part] of parts) {
      const middle = s.colors === 'own' ? s[name] : paint[part];
      p[name][i] = math.clamp(linked ? middle + lightness : vary(random, middle, s[spread]), 0, 1);
    }
  }
  p.startOpacity[i] = math.clamp(vary(random, s.startOpacity, s.startOpacitySpread), 0, 1);
  p.endOpacity[i] = math.clamp(vary(random, s.endOpacity, s.endOpacitySpread), 0, 1);
}

const ENDS = ['start', 'end'] as const;

/** Gives the particle at an index all its values. */
export function bear(
  p: ParticleColumns,
  i: number,
  s: EmitterSettings,
  random: Random,
  place: Birthplace,
): void {
  const life = Math.max(SHORTEST_LIFE, vary(random, s.life, s.lifeSpread));
  p.age[i] = 0;
  p.life[i] = life;
  p.fadeIn[i] = math.clamp(vary(random, s.fadeIn, s.fadeInSpread), 0, life);
  p.fadeOut[i] = math.clamp(vary(random, s.fadeOut, s.fadeOutSpread), 0, life - p.fadeIn[i]);
  p.originX[i] = place.originX;
  p.originY[i] = place.originY;
  setMotion(p, i, s, random);
  setShape(p, i, s, random);
  setColors(p, i, s, random, place);
}
