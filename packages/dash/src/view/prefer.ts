import type { World } from 'tickwork';
import type { Preferences } from 'tickwork/level';
import { CameraTaste, ColorTaste, Detail } from 'tickwork/scene';
import { specialChannels } from '../channels.ts';

/** Some levels mark the route with a pulse, so a trace of each is left. */
const CALM_PULSE = 0.15;

export function prefer(
  world: World,
  { playerColors, lowDetail, reducedMotion }: Preferences,
): void {
  world.service(CameraTaste).shakes = !reducedMotion;
  world.service(Detail).low = lowDetail;
  const taste = world.service(ColorTaste);
  taste.overlayStrength = reducedMotion ? CALM_PULSE : 1;
  [specialChannels.player1, specialChannels.player2].forEach((channel, index) => {
    const color = playerColors?.[index];
    if (color) taste.replacements.set(channel, Number.parseInt(color.slice(1), 16));
    else taste.replacements.delete(channel);
  });
}
