import { math } from 'tickwork';
import type { ParticleColumns } from './columns.ts';
import type { EmitterSettings } from './emitter.ts';

function slowed(rate: number, friction: number, dt: number): number {
  return friction === 0 ? rate : rate * math.exp(-friction * dt);
}

function fly(p: ParticleColumns, i: number, s: EmitterSettings, dt: number): void {
  const distance = math.hypot(p.x[i], p.y[i]) || 1;
  const outX = p.x[i] / distance;
  const outY = p.y[i] / distance;
  const pullX = s.gravityX + outX * p.outward[i] - outY * p.around[i];
  const pullY = s.gravityY + outY * p.outward[i] + outX * p.around[i];
  const kept = slowed(1, p.friction[i], dt);
  const speedX = (p.speedX[i] + pullX * dt) * kept;
  const speedY = (p.speedY[i] + pullY * dt) * kept;
  // The mean speed over the step keeps the path the same at any frame rate.
  p.x[i] += ((p.speedX[i] + speedX) / 2) * dt;
  p.y[i] += ((p.speedY[i] + speedY) / 2) * dt;
  p.speedX[i] = speedX;
  p.speedY[i] = speedY;
}

function circle(p: ParticleColumns, i: number, dt: number): void {
  p.angle[i] += p.orbit[i] * dt;
  p.radius[i] += p.radiusRate[i] * dt;
  p.x[i] = math.cos(p.angle[i] * math.DEGREE) * p.radius[i];
  p.y[i] = -math.sin(p.angle[i] * math.DEGREE) * p.radius[i];
}

/** Lets time pass for the particle at an index. */
export function age(p: ParticleColumns, i: number, s: EmitterSettings, dt: number): void {
  const x = p.x[i];
  const y = p.y[i];
  p.age[i] += dt;
  if (s.mode === 'gravity') fly(p, i, s, dt);
  else circle(p, i, dt);
  if (s.keepsFacing && (p.x[i] !== x || p.y[i] !== y)) {
    p.heading[i] = -math.atan2(p.y[i] - y, p.x[i] - x) / math.DEGREE;
  }
  p.sizeRate[i] = slowed(p.sizeRate[i], p.sizeFriction[i], dt);
  p.size[i] = Math.max(0, p.size[i] + p.sizeRate[i] * dt);
  p.spinRate[i] = slowed(p.spinRate[i], p.spinFriction[i], dt);
  p.spin[i] += p.spinRate[i] * dt;
}
