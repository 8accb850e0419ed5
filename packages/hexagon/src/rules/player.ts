import { event, math, system } from 'tickwork';
import type { World } from 'tickwork';
import { isRunning, Logic } from './logic.ts';
import { cue } from './sounds.ts';
import { Player, Pulse, Rules } from './state.ts';
import { FRAMES_PER_SECOND } from './units.ts';

/** The player has jumped to the opposite side. */
export const Swapped = event('Swapped', {});

/** Puts the player's point where its angle and the orbit's radius say. */
export function settlePlayer(world: World): void {
  const player = world.resource(Player);
  const { radius } = world.resource(Pulse);
  player.x = radius * math.cos(player.angle);
  player.y = radius * math.sin(player.angle);
}

/** Moves the player half a turn, whatever the cooldown. */
export function swapPlayer(world: World, audible = true): void {
  world.resource(Player).angle += Math.PI;
  world.emit(Swapped);
  world.service(Logic).onCursorSwap?.();
  if (audible) cue(world, 'swap');
}

/** Of two directions that are held at once, the newer wins. */
export const readControls = system('readControls', {
  stage: 'input',
  writes: [Player],
  run({ input, resource }) {
    const player = resource(Player);
    const left = input.held('left');
    const right = input.held('right');
    if (!left || !right) player.held = Number(right) - Number(left);
    else if (input.pressed('left')) player.held = -1;
    else if (input.pressed('right')) player.held = 1;
    player.focused = input.held('focus');
  },
});

/** Turns and swaps, unless the level's `onInput` takes the controls. */
export const steer = system('steer', {
  stage: 'input',
  writes: [Player],
  tunables: {
    speed: { value: 9.45, min: 0, max: 30, unit: '°/frame' },
    focusSpeed: { value: 4.625, min: 0, max: 30, unit: '°/frame' },
    swapCooldown: { value: 36, min: 0, max: 120, unit: 'frames' },
    leastSwapCooldown: { value: 8, min: 0, max: 60, unit: 'frames' },
  },
  run({ world, input, resource, tunables, dt }) {
    const frames = dt * FRAMES_PER_SECOND;
    const player = resource(Player);
    const rules = resource(Rules);
    player.lastAngle = player.angle;
    player.placed = player.justSwapped = false;
    if (!isRunning(world)) return;
    if (rules.swapEnabled) player.swapCooldown = Math.max(player.swapCooldown - frames, 0);

    const swap = input.held('swap') || input.pressed('swap');
    if (world.service(Logic).onInput?.(frames, player.held, player.focused, swap)) return;
    const speed = player.focused ? tunables.focusSpeed : tunables.speed;
    player.step = speed * rules.playerSpeedMult * frames * math.DEGREE;
    player.angle += player.step * player.held;

    if (!swap || !rules.swapEnabled || player.swapCooldown > 0) return;
    swapPlayer(world);
    player.justSwapped = true;
    const cooldown = tunables.swapCooldown * rules.swapCooldownMult;
    player.swapCooldown = Math.max(cooldown, tunables.leastSwapCooldown);
  },
});

/** The pulses have changed the orbit, so the player's point follows. */
export const placePlayer = system('placePlayer', {
  stage: 'motion',
  writes: [Player],
  run: ({ world }) => settlePlayer(world),
});
