import { Shapes } from 'lucide';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { lengthClass } from 'tickwork/level';
import type { App } from '../../app.ts';
import { counted, inWords } from '../../model/words.ts';
import type { Cover, Entry } from '../../storage/database.ts';
import { Icon, showMenu } from '../../ui/index.ts';
import { VerifiedTag } from '../status.tsx';
import { ago } from '../times.ts';
import { actionsOn, askToDelete, attempt } from './actions.ts';

/** What a card carries when it is dragged to a folder. */
export const DRAGGED_LEVEL = 'application/x-tickwork-level-id';

/** A small level is shown no larger than this many cells across. */
const NARROWEST = 20;

function drawCover({ width, cells }: Cover): { viewBox: string; paths: string[] } {
  const paths: string[] = [];
  let [across, up] = [NARROWEST / 2, 0];
  const height = cells.length / width;
  [...cells].forEach((digit, index) => {
    if (digit === '0') return;
    const [x, y] = [(index % width) - width / 2, Math.floor(index / width) - height / 2];
    paths[Number(digit)] = `${paths[Number(digit)] ?? ''}M${x} ${y}h.88v.88h-.88z`;
    [across, up] = [Math.max(across, -x, x + 1), Math.max(up, -y, y + 1)];
  });
  return { viewBox: [-across - 1, -up - 1, across * 2 + 2, up * 2 + 2].join(' '), paths };
}

/** A small map of the level's busiest part, in a colour of its own. */
export function CoverPicture({ entry: { cover, created } }: { entry: Entry }): JSX.Element {
  const { viewBox, paths } = useMemo(() => drawCover(cover), [cover.cells]);
  return (
    <span class="cover" style={{ '--hue': (created * 47) % 360 }}>
      {cover.width === 0 ? (
        <Icon of={Shapes} size={32} />
      ) : (
        <svg viewBox={viewBox} aria-hidden="true">
          {paths.map((d, fullness) => (
            <path key={fullness} d={d} opacity={0.4 + fullness * 0.15} />
          ))}
        </svg>
      )}
    </span>
  );
}

interface CardProps {
  readonly app: App;
  readonly entry: Entry;
  readonly selected: boolean;
  onSelect(): void;
}

/** A level in the list. A click selects it, and a double click or Enter opens it. */
export function Card({ app, entry, selected, onSelect }: CardProps): JSX.Element {
  const { id, name, kit, objects, seconds, edited } = entry;
  const open = (): void => actionsOn(app, entry)[0].run();
  return (
    <div
      class="card"
      role="option"
      tabIndex={0}
      aria-label={name}
      aria-selected={selected}
      draggable
      onFocus={onSelect}
      onDblClick={open}
      onDragStart={({ dataTransfer }) => dataTransfer?.setData(DRAGGED_LEVEL, id)}
      onKeyDown={(event) => {
        if (event.key === 'Enter') open();
        if (event.key === 'Delete') attempt(() => askToDelete(entry));
      }}
      onContextMenu={(event) => {
        event.preventDefault();
        showMenu(actionsOn(app, entry), event);
      }}
    >
      <CoverPicture entry={entry} />
      <span class="row">
        <b class="grow clipped">{name}</b>
        <VerifiedTag entry={entry} />
      </span>
      <span class="muted clipped">
        {inWords(kit)} · {seconds === undefined ? counted(objects, 'object') : lengthClass(seconds)}{' '}
        · {ago(edited)}
      </span>
    </div>
  );
}
