import { actionsOf } from '../controls.ts';
import type { PlayerActions } from '../controls.ts';
import { openOrbs, pressOrbs } from '../gadgets/use.ts';
import type { HappeningName } from '../happenings.ts';
import { isPressClaimed } from '../trigger-host.ts';
import type { Body } from './body.ts';
import { letGo } from './release.ts';

/** A button that works both players is announced once, as player 1's. */
function announce(body: Body, name: HappeningName): void {
  if (body.number === 1 || body.settings.twoPlayer) body.report(name);
}

/** A press goes to an orb that the player is on, before it can be a jump. */
function press(body: Body): void {
  const { buttons } = body;
  buttons.down = true;
  announce(body, 'jumpPush');
  if (isPressClaimed(body.world, body.id)) return;
  buttons.holding = buttons.unspent = true;
  buttons.carried = false;
  buttons.pressedAt = body.world.tick;
  openOrbs(body);
  if (!pressOrbs(body) && body.state.canJump && !body.dashing) body.mode.jump?.(body);
  if (body.is('ship')) body.report('shipBoostStart');
  if (body.is('wave')) body.report('wavePush');
}

function release(body: Body): void {
  body.buttons.down = false;
  announce(body, 'jumpRelease');
  letGo(body);
  if (body.is('ship')) body.report('shipBoostEnd');
  if (body.is('wave')) body.report('waveRelease');
}

function steer(body: Body, { left, right }: PlayerActions): void {
  const { buttons } = body;
  const { input } = body.world;
  if (input.pressed(left)) announce(body, 'leftPush');
  if (input.released(left)) announce(body, 'leftRelease');
  if (input.pressed(right)) announce(body, 'rightPush');
  if (input.released(right)) announce(body, 'rightRelease');

  const held = Number(input.held(right)) - Number(input.held(left));
  if (input.pressed(right) && input.held(right)) buttons.steering = 1;
  else if (input.pressed(left) && input.held(left)) buttons.steering = -1;
  else if (input.released(left) || input.released(right)) buttons.steering = held;
}

/** A tap that is over within one tick still counts, as does a release within one. */
export function readButtonsOf(body: Body): void {
  const { buttons, options, settings } = body;
  const { input } = body.world;
  if (body.number === 1 ? options.lockPlayer1 : options.lockPlayer2) {
    if (buttons.down) release(body);
    buttons.steering = 0;
    return;
  }
  const actions = actionsOf(body.number, settings.twoPlayer);
  const held = input.held(actions.jump);
  if (buttons.down && (!held || input.released(actions.jump))) release(body);
  if (!buttons.down && (held || input.pressed(actions.jump))) press(body);
  if (buttons.down && !held) release(body);
  if (settings.platformer) steer(body, actions);
}
