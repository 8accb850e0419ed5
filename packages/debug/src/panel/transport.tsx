import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { colors } from '../colors.ts';
import { formatWhole } from '../format.ts';
import type { Session } from '../session.ts';
import { Button, Graph, IconButton } from './parts.tsx';
import type { Props } from './parts.tsx';

const SPEEDS = [0.05, 0.1, 0.25, 0.5, 1, 2, 4];
const WIDTH = 376;
const HEIGHT = 26;

function paintTrack(context: CanvasRenderingContext2D, { world, timeline }: Session): void {
  const { start, end, editedTicks } = timeline;
  const { inputs, tuning } = timeline.run.replay;
  const xOf = (tick: number): number => ((tick - start) / Math.max(1, end - start)) * (WIDTH - 2);
  function mark(ticks: readonly number[], color: string, top: number, height: number): void {
    context.fillStyle = color;
    for (const x of new Set(ticks.map((tick) => Math.round(xOf(tick))))) {
      context.fillRect(x, top, 2, height);
    }
  }
  context.fillStyle = `${colors.sky}33`;
  context.fillRect(0, 0, xOf(world.tick) + 1, HEIGHT);
  const presses = inputs.filter(([, , value]) => value !== 0).map(([tick]) => tick);
  mark(presses, colors.quiet, HEIGHT - 7, 7);
  mark(
    tuning.map(([tick]) => tick),
    colors.gold,
    0,
    12,
  );
  mark(editedTicks, colors.alarm, 0, 12);
}

export function statusOf({ world, loop, timeline, outcome }: Session): string {
  if (loop.stopped) return 'stopped';
  if (outcome) return outcome;
  if (loop.paused) return 'paused';
  return world.tick < timeline.end || world.playing ? 'replaying' : 'live';
}

export function GhostKey({ session: { ghost } }: Props): JSX.Element | null {
  if (!ghost) return null;
  if (ghost.recorded.every((points) => points.length === 0)) {
    return <p class="notice">Select an entity before tuning to see its path redrawn as a ghost.</p>;
  }
  return (
    <p class="row notice">
      <span class="grow">
        {ghost.from < ghost.tick ? 'The last seconds, redrawn' : 'The same inputs, from here'}
      </span>
      <i class="key dotted" /> recorded <i class="key gold" /> tuned
    </p>
  );
}

export function Transport({ session }: Props): JSX.Element {
  const { world, loop, timeline } = session;
  const { tick } = world;
  const still = loop.paused || loop.stopped;
  const hash = useMemo(() => (still ? world.hash() : ''), [still, tick, timeline.revision]);

  const speeds = [...new Set([...SPEEDS, loop.speed])];
  return (
    <div class="transport">
      <div class="row">
        <IconButton
          session={session}
          icon="restart"
          title="Start again"
          disabled={loop.stopped}
          act={() => session.restart()}
        />
        <IconButton
          session={session}
          icon="back"
          title="Back a tick"
          disabled={tick <= timeline.start}
          act={() => session.seek(tick - 1)}
        />
        <IconButton
          session={session}
          icon={still ? 'play' : 'pause'}
          title={still ? 'Play' : 'Pause'}
          disabled={loop.stopped}
          act={() => (still ? loop.resume() : loop.pause())}
        />
        <IconButton
          session={session}
          icon="forward"
          title="Step a tick"
          disabled={loop.stopped}
          act={() => session.step()}
        />
        <select
          aria-label="Speed"
          value={loop.speed}
          onChange={({ currentTarget }) => {
            session.act(() => (loop.speed = Number(currentTarget.value)));
            currentTarget.blur();
          }}
        >
          {speeds.map((speed) => (
            <option key={speed} value={speed}>
              {speed}×
            </option>
          ))}
        </select>
        <span class="grow" />
        {world.playing && !loop.stopped && (
          <Button
            session={session}
            title="Forget the recorded inputs ahead, and play from here yourself"
            act={() => session.takeOver()}
          >
            Take over
          </Button>
        )}
      </div>
      <div class="track">
        <Graph
          width={WIDTH}
          height={HEIGHT}
          label="Presses in grey, tuning in yellow and edits in red"
          paint={(context) => paintTrack(context, session)}
        />
        <input
          type="range"
          aria-label="Timeline"
          title="Drag to go back in time. Presses are grey, tuning is yellow and edits are red."
          min={timeline.start}
          max={Math.max(timeline.end, timeline.start + 1)}
          value={tick}
          onPointerDown={() => session.act(() => loop.pause())}
          onInput={({ currentTarget }) =>
            session.act(() => session.seek(currentTarget.valueAsNumber))
          }
        />
      </div>
      <div class="row figures">
        <span class="grow">
          tick <b data-figure="tick">{formatWhole(tick)}</b>
          {tick < timeline.end && ` of ${formatWhole(timeline.end)}`} · {world.time.toFixed(2)} s
        </span>
        <code data-figure="hash" title="The hash of all simulation state">
          {hash}
        </code>
      </div>
    </div>
  );
}
