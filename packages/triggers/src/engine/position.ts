import { component, directory, service, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Groups, Transform } from 'tickwork/scene';
import { BY_POSITION, SPENT, Triggers } from './dispatcher.ts';
import { gameCause } from './firing.ts';
import { avatarOf, directions, Playhead } from './host.ts';
import { Trigger, TriggerState } from './trigger.ts';

/** A queue of position triggers. A level has several when its route crosses itself. */
export const Lane = component(
  'Lane',
  {
    id: 'u16',
    direction: { type: 'enum', options: directions, doc: 'The way its triggers are queued.' },
  },
  { sparse: true, doc: 'A queue of position triggers.' },
);

/** The lanes whose direction has been set. Set it before the lane is first used. */
export const Lanes = directory(Lane);

type Direction = (typeof directions)[number];

function along(direction: Direction, x: number, y: number): number {
  if (direction === 'right') return x;
  if (direction === 'left') return -x;
  return direction === 'up' ? y : -y;
}

interface Queue {
  readonly ids: readonly EntityId[];
  /** Everything before this is spent. It is only a short cut, so it need not be saved. */
  next: number;
}

class Queues {
  readonly #world: World;
  readonly #byLane = new Map<number, Queue>();
  #builtFrom: readonly EntityId[] = [];

  constructor(world: World) {
    this.#world = world;
    world.onRestore(() => {
      for (const queue of this.#byLane.values()) queue.next = 0;
      if ((this.#builtFrom.at(-1) ?? 0) >= world.firstLooseId) this.#byLane.clear();
    });
  }

  of(lane: number, triggers: readonly EntityId[]): Queue {
    if (triggers !== this.#builtFrom) this.#byLane.clear();
    this.#builtFrom = triggers;
    let queue = this.#byLane.get(lane);
    if (!queue) {
      queue = { ids: this.#sort(lane, triggers), next: 0 };
      this.#byLane.set(lane, queue);
    }
    return queue;
  }

  #sort(lane: number, triggers: readonly EntityId[]): EntityId[] {
    const world = this.#world;
    const lanes = world.service(Lanes);
    const direction =
      directions[lanes.find(lane) < 0 ? 0 : lanes.columns.direction[lanes.find(lane)]];
    const own = world.columns(Trigger);
    const { x, y } = world.columns(Transform);
    return triggers
      .map((id) => ({
        id,
        row: world.rowOf(id, Trigger),
        at: Math.trunc(along(direction, x[id], y[id])),
      }))
      .filter(({ row }) => own.by[row] === BY_POSITION && own.lane[row] === lane)
      .toSorted((a, b) => own.order[a.row] - own.order[b.row] || a.at - b.at)
      .map(({ id }) => id);
  }
}

const PositionQueues = service('PositionQueues', (world) => new Queues(world));

const AllTriggers = service('AllTriggers', (world) => world.query(Trigger, Transform));

/**
 * Fires the triggers that the playhead has passed, as happens anyway late in each tick. Each gets
 * one chance, where it was placed: moving it or switching it on later is no use.
 */
export function firePassed(world: World): void {
  const playhead = world.resource(Playhead);
  const { entities } = world.service(AllTriggers);
  const transforms = world.columns(Transform);
  const states = world.columns(TriggerState);
  for (;;) {
    // A trigger may move the player, or send the playhead into another lane or direction.
    const { x, y } = transforms;
    if (playhead.followsPlayer) {
      const player = avatarOf(world, 1);
      if (player === 0) return;
      playhead.x = x[player];
      playhead.y = y[player];
    }
    const { lane, direction } = playhead;
    const queue = world.service(PositionQueues).of(lane, entities);
    if (queue.next === queue.ids.length) return;
    const id = queue.ids[queue.next];
    const row = world.rowOf(id, TriggerState);
    const waiting = states.spent[row] === 0;
    if (waiting && along(direction, x[id], y[id]) > along(direction, playhead.x, playhead.y))
      return;
    queue.next++;
    states.spent[row] = SPENT;
    if (waiting && world.service(Groups).isActive(id))
      world.service(Triggers).fire(id, gameCause(world));
  }
}

export const fireByPosition = system('fireByPosition', {
  stage: 'react',
  query: [Trigger, Transform],
  writes: [Playhead, TriggerState],
  run: ({ world }) => firePassed(world),
});
