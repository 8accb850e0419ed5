import type { ModeName } from '../settings.ts';
import type { Body } from './body.ts';
import { modes } from './modes/index.ts';
import { startSpin } from './spin.ts';

/** Entering and leaving flight each halve the velocity, so a change of craft quarters it. */
export function setMode(body: Body, name: ModeName): void {
  const { state } = body;
  const [from, to] = [body.mode, modes[name]];
  if (from === to) return;
  state.mode = name;
  body.refresh();
  state.changedModeAt = body.course.time;
  state.lift = state.spin = 0;
  if (from.flies) state.velocity /= 2;
  if (to.flies) state.velocity /= 2;
  if (from.flies || to.flies) body.leaveGround();

  const wasRound = from.name === 'ball' || from.name === 'swing';
  if (name !== 'cube' && name !== 'ball') state.rotation = 0;
  else if (wasRound) state.rotation = state.upsideDown ? 180 : 0;
  else if (from.flies) state.rotation = 0;
  if (from.name !== 'spider' || to.flies) body.measure();
  if (from.flies && name === 'cube') startSpin(body);
}

export function setMini(body: Body, mini: boolean): void {
  const { state } = body;
  if (state.mini === mini) return;
  state.mini = mini;
  body.refresh();
  if (!mini) state.grewAt = body.world.tick;
  if (body.is('ball') && state.onGround) startSpin(body);
}
