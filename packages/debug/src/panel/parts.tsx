import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { EntityId } from 'tickwork';
import { formatWhole } from '../format.ts';
import { nameOf } from '../inspect/describe.ts';
import type { Session } from '../session.ts';

export interface Props {
  readonly session: Session;
}

interface ButtonProps extends Props {
  readonly children: ComponentChildren;
  readonly title?: string;
  readonly class?: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  act(): unknown;
}

export function Button({ session, act, pressed, ...rest }: ButtonProps): JSX.Element {
  return <button type="button" aria-pressed={pressed} onClick={() => session.act(act)} {...rest} />;
}

const ICONS = {
  play: 'M5 3l8 5-8 5z',
  pause: 'M5 3v10M11 3v10',
  back: 'M12 4l-5 4 5 4zM4 4v8',
  forward: 'M4 4l5 4-5 4zM12 4v8',
  restart: 'M3 8a5 5 0 1 0 1.8-3.8M3.5 2v3h3',
  close: 'M4 4l8 8M12 4l-8 8',
  fold: 'M4 10l4-4 4 4',
  unfold: 'M4 6l4 4 4-4',
  previous: 'M10 4l-4 4 4 4',
  next: 'M6 4l4 4-4 4',
};

type IconProps = Omit<ButtonProps, 'children'> & { icon: keyof typeof ICONS; title: string };

export function IconButton({ icon, ...rest }: IconProps): JSX.Element {
  return (
    <Button class={`icon ${icon}`} aria-label={rest.title} {...rest}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </Button>
  );
}

export function SearchBox(props: {
  readonly label: string;
  readonly hint?: string;
  readonly text: string;
  onText(text: string): void;
}): JSX.Element {
  return (
    <input
      type="search"
      aria-label={props.label}
      placeholder={props.hint ?? props.label}
      spellcheck={false}
      value={props.text}
      onInput={({ currentTarget }) => props.onText(currentTarget.value)}
    />
  );
}

/** A link that opens an entity in the inspector. */
export function EntityLink({ session, id }: Props & { readonly id: EntityId }): JSX.Element {
  if (!session.world.isAlive(id)) return <span class="quiet">#{id}</span>;
  return (
    <Button session={session} class="link" act={() => session.select(id)}>
      {nameOf(session.world, id)} <span class="quiet">#{id}</span>
    </Button>
  );
}

/** One page of a long list, and the controls that turn it. A new `topic` starts at the top. */
export function usePage<T>(
  session: Session,
  items: readonly T[],
  size: number,
  topic: string,
): [T[], JSX.Element] {
  const [place, setPlace] = useState({ topic, page: 0 });
  const lastPage = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = place.topic === topic ? Math.min(place.page, lastPage) : 0;
  const shown = items.slice(page * size, (page + 1) * size);
  const range = `${formatWhole(page * size + 1)}–${formatWhole(page * size + shown.length)} of `;
  const turn = (by: number) => () => setPlace({ topic, page: page + by });
  const pager = (
    <div class="row pager">
      <span class="quiet grow" role="status">
        {lastPage > 0 && range}
        {formatWhole(items.length)} found
      </span>
      {lastPage > 0 && (
        <>
          <IconButton
            session={session}
            icon="previous"
            title="Previous page"
            disabled={page === 0}
            act={turn(-1)}
          />
          <IconButton
            session={session}
            icon="next"
            title="Next page"
            disabled={page === lastPage}
            act={turn(1)}
          />
        </>
      )}
    </div>
  );
  return [shown, pager];
}

/** A canvas that is painted anew each time it is rendered, in units of its given size. */
export function Graph(props: {
  readonly width: number;
  readonly height: number;
  readonly label: string;
  paint(context: CanvasRenderingContext2D): void;
}): JSX.Element {
  const { width, height, label, paint } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const scale = Math.ceil(devicePixelRatio);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.setTransform(scale, 0, 0, scale, 0, 0);
    context.clearRect(0, 0, width, height);
    paint(context);
  });
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={label}
      width={width * scale}
      height={height * scale}
    />
  );
}
