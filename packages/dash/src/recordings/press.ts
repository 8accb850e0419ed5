import { FileError, MOST_REPLAY_CHANGES } from 'tickwork';

/** A button going down or up, after `tick` ticks. */
export interface Press {
  readonly tick: number;
  readonly player: 1 | 2;
  /** 1 jump, 2 left, 3 right. */
  readonly button: number;
  readonly down: boolean;
}

/** What the game's recording formats have in common. */
export interface Recording {
  readonly tickRate: number;
  readonly seed: number;
  readonly presses: readonly Press[];
}

export function checkPressCount(count: number): void {
  if (count <= MOST_REPLAY_CHANGES) return;
  throw new FileError(`The recording has over ${MOST_REPLAY_CHANGES} inputs, which is the limit.`);
}
