import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isFrameSystem } from 'tickwork';
import { saveText } from 'tickwork/browser';
import { formatBytes, formatCount, formatTime, formatWhole } from '../format.ts';
import type { FrameSample } from '../profile/frame-log.ts';
import { columnMemory } from '../profile/memory.ts';
import type { SystemFigures } from '../profile/profile.ts';
import type { Figures } from '../profile/tally.ts';
import { BATCH } from '../session.ts';
import { BUDGET_MS, FrameGraph } from './frame-graph.tsx';
import { Button } from './parts.tsx';
import type { Props } from './parts.tsx';

const RECENT_FRAMES = 60;

/** Browsers make their clock coarser for pages that are not isolated from other origins. */
function clockStep(): number {
  return crossOriginIsolated ? 0.005 : 0.1;
}

function formatP95(ms: number): string {
  const twoSteps = (2 * clockStep()) / BATCH;
  return ms < twoSteps * 0.75 ? `<${formatTime(twoSteps)}` : formatTime(ms);
}

function mean(samples: readonly FrameSample[], of: (sample: FrameSample) => number): number {
  return samples.reduce((sum, sample) => sum + of(sample), 0) / Math.max(1, samples.length);
}

function Tile({ label, value }: { readonly label: string; readonly value: string }): JSX.Element {
  return (
    <div class="card">
      <b data-figure={label}>{value}</b>
      <span class="quiet">{label}</span>
    </div>
  );
}

function Costs(props: { title: string; whole: Figures; systems: SystemFigures[] }): JSX.Element {
  const { title, whole, systems } = props;
  return (
    <tbody>
      <tr class="total">
        <th>{title}</th>
        <td>{formatTime(whole.meanMs)}</td>
        <td>{formatP95(whole.p95Ms)}</td>
        <td colSpan={2} />
      </tr>
      {systems.map(({ name, ms, meanMs, p95Ms, meanEntities, entitiesPerSecond }) => (
        <tr key={name}>
          <th
            class="share"
            title={name}
            style={{ '--share': `${Math.round((ms / whole.ms) * 100) || 0}%` }}
          >
            {name}
          </th>
          <td>{formatTime(meanMs)}</td>
          <td>{formatP95(p95Ms)}</td>
          <td>{meanEntities > 0 ? formatCount(meanEntities) : ''}</td>
          <td>{entitiesPerSecond > 0 ? formatCount(entitiesPerSecond) : ''}</td>
        </tr>
      ))}
    </tbody>
  );
}

function Memory({ session: { world, timeline } }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const columns = columnMemory(world);
  const total = columns.reduce((sum, { bytes }) => sum + bytes, 0);
  const { snapshots, bytes } = timeline.memory;
  return (
    <details class="card" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        Column memory <span class="quiet">{formatBytes(total)}</span>
      </summary>
      {open && (
        <table>
          <thead>
            <tr>
              <th>component</th>
              <td>holders</td>
              <td>size</td>
            </tr>
          </thead>
          <tbody>
            {columns.map(({ name, holders, bytes }) => (
              <tr key={name}>
                <th class="share" style={{ '--share': `${Math.round((bytes / total) * 100)}%` }}>
                  {name}
                </th>
                <td>{formatWhole(holders)}</td>
                <td>{formatBytes(bytes)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p class="quiet">
        The timeline holds {formatBytes(bytes)} more, in {snapshots} snapshots.
      </p>
    </details>
  );
}

export function ProfileTab({ session }: Props): JSX.Element {
  const { world, profile, frames, renderer } = session;
  const [byCost, setByCost] = useState(false);
  const { samples, capacity } = frames;
  const recent = samples.slice(-RECENT_FRAMES).filter(({ interval }) => interval > 0);
  const script = mean(recent, ({ ticks, drawing }) => ticks + drawing);
  const interval = mean(recent, (sample) => sample.interval);
  const active = profile.systems.filter(({ runs }) => runs >= 0.1);
  const systems = byCost ? active.toSorted((a, b) => b.ms - a.ms) : active;
  const saveTrace = (): void =>
    saveText('tickwork-trace.json', [...profile.chromeTrace()].join(''));
  return (
    <>
      <div class="tiles">
        <Tile label="frames/s" value={interval > 0 ? (1000 / interval).toFixed(0) : '–'} />
        <Tile label="of budget" value={`${((script / BUDGET_MS) * 100).toFixed(0)}%`} />
        <Tile label="draw calls" value={formatCount(renderer.stats.drawCalls)} />
        <Tile label="quads" value={formatCount(renderer.stats.quads)} />
        <Tile label="entities" value={formatCount(world.entityCount)} />
      </div>
      <FrameGraph samples={samples} capacity={capacity} />
      <div class="row">
        <Button session={session} pressed={byCost} act={() => setByCost(!byCost)}>
          Costliest first
        </Button>
        <span class="grow" />
        <Button session={session} act={() => profile.reset()}>
          Reset
        </Button>
        <Button session={session} title="For Perfetto, or Chrome's Performance tab" act={saveTrace}>
          Export trace
        </Button>
      </div>
      <table aria-label="Costs of systems">
        <thead>
          <tr>
            <th>system</th>
            <td>mean</td>
            <td>p95</td>
            <td>entities</td>
            <td title="Entities per second of its own time">per s</td>
          </tr>
        </thead>
        <Costs
          title="Each tick"
          whole={profile.tick}
          systems={systems.filter((each) => !isFrameSystem(each))}
        />
        <Costs title="Each frame" whole={profile.frame} systems={systems.filter(isFrameSystem)} />
      </table>
      <p class="quiet">
        The last few seconds, without {world.systems.length - active.length} idle systems. This
        page's clock steps by {formatTime(clockStep())}, so p95 is of the means of {BATCH} ticks or
        frames.
      </p>
      <Memory session={session} />
    </>
  );
}
