import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { EntityId, World } from 'tickwork';
import { Channel, Group, Palette } from 'tickwork/scene';
import { colors } from '../colors.ts';
import { formatCount, formatValue } from '../format.ts';
import { nameOf } from '../inspect/describe.ts';
import { liveViews } from '../inspect/live-views.ts';
import type { LiveView } from '../inspect/live-views.ts';
import { PLOT_SECONDS } from '../inspect/plots.ts';
import type { Plot } from '../inspect/plots.ts';
import { setField } from './inspector.tsx';
import { Button, Graph, SearchBox, usePage } from './parts.tsx';
import type { Props } from './parts.tsx';

const PAGE = 15;
const WIDTH = 150;
const HEIGHT = 26;
const MARGIN = 3;

function paintPlot(context: CanvasRenderingContext2D, world: World, { ticks, values }: Plot): void {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  context.beginPath();
  values.forEach((value, index) => {
    const age = (world.tick - ticks[index]) / (PLOT_SECONDS * world.tickRate);
    const height = most > least ? (value - least) / (most - least) : 0.5;
    const y = HEIGHT - MARGIN - height * (HEIGHT - 2 * MARGIN);
    context.lineTo((WIDTH - MARGIN) * (1 - age), y);
    if (age === 0) context.arc(WIDTH - MARGIN, y, 1, 0, 2 * Math.PI);
  });
  context.strokeStyle = most > least ? colors.sky : `${colors.quiet}66`;
  context.lineWidth = 1.5;
  context.stroke();
}

/** A group's switch, or a channel's colour. */
function Badge({ session, id }: Props & { readonly id: EntityId }): JSX.Element | null {
  const { world } = session;
  if (world.has(id, Group)) {
    const group = world.get(id, Group);
    const flip = (): void => setField(session, id, Group, 'enabled', !group.enabled);
    return (
      <input
        type="checkbox"
        role="switch"
        aria-label={`Group ${group.id}`}
        title="Switching it is an edit, which a replay does not hold"
        checked={group.enabled}
        onChange={() => session.act(flip)}
      />
    );
  }
  if (!world.has(id, Channel)) return null;
  const { red, green, blue, opacity } = world.service(Palette).of(world.get(id, Channel).id);
  return (
    <i class="swatch" style={{ background: `color(srgb ${red} ${green} ${blue} / ${opacity})` }} />
  );
}

function Rows({ session, view, text }: Props & { view: LiveView; text: string }): JSX.Element {
  const { world } = session;
  const matches = (id: EntityId): boolean => String(view.numberOf(id)).startsWith(text.trim());
  const all = useMemo(() => view.list().filter(matches), [view.title, view.revision, text]);
  const [page, pager] = usePage(session, all, PAGE, view.title + text);
  const plots = session.plots.follow(
    page.filter((id) => world.isAlive(id)),
    view.read,
  );
  useLayoutEffect(() => () => void session.plots.follow([]), []);
  return (
    <>
      {pager}
      <div class="list">
        {[...plots].map(([id, plot]) => (
          <div key={id} class="row plot">
            <Badge session={session} id={id} />
            <Button session={session} class="link grow" act={() => session.select(id)}>
              {nameOf(world, id)}
              {view.title === 'Sliders' && <span class="quiet"> #{id}</span>}
            </Button>
            <Graph
              width={WIDTH}
              height={HEIGHT}
              label={`Its ${view.plotted}`}
              paint={(context) => paintPlot(context, world, plot)}
            />
            <span class="number end">{formatValue(plot.values.at(-1) ?? '')}</span>
          </div>
        ))}
      </div>
      <p class="quiet">
        While the game runs, each row plots {PLOT_SECONDS} seconds of its {view.plotted}.
      </p>
    </>
  );
}

export function LiveTab({ session }: Props): JSX.Element {
  const [title, setTitle] = useState('');
  const [text, setText] = useState('');
  const views = liveViews(session.world);
  const view = views.find((each) => each.title === title) ?? views.at(0);
  if (!view)
    return <p class="empty">This world has no groups, channels, items, timers or sliders yet.</p>;
  return (
    <>
      <div class="chips">
        {views.map((each) => (
          <Button
            key={each.title}
            session={session}
            pressed={each === view}
            act={() => setTitle(each.title)}
          >
            {each.title} <span class="quiet">{formatCount(each.count)}</span>
          </Button>
        ))}
      </div>
      <div class="row">
        <SearchBox label="Find by number" text={text} onText={setText} />
      </div>
      <Rows session={session} view={view} text={text} />
    </>
  );
}
