// The pieces that every screen is made of.
import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { percentOf } from '../format.ts';
import type { Session } from '../play/session.ts';
import type { Player } from '../player.ts';
import { Icon } from './icon.tsx';
import type { IconName } from './icon.tsx';

export interface PlayerProps {
  readonly player: Player;
}

export interface SessionProps {
  readonly session: Session;
}

/** Gives the keyboard to an element's first button while it is shown, and then gives it back. */
export function useFirstFocus<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => {
    const before = document.activeElement as HTMLElement | null;
    element.current?.querySelector('button')?.focus({ preventScroll: true });
    return () => before?.focus({ preventScroll: true });
  }, []);
  return element;
}

interface PanelProps {
  /** A few words above the title. */
  readonly eyebrow?: string;
  readonly title: string;
  readonly tone?: 'title' | 'good' | 'bad' | 'form';
  /** What goes along the top of the screen. */
  readonly bar?: ComponentChildren;
  readonly role?: 'dialog' | 'alertdialog';
  readonly children: ComponentChildren;
  onBackdropClick?(): void;
}

/** A card over the game. It takes the keyboard, on its first button. */
export function Panel(props: PanelProps): JSX.Element {
  const { eyebrow, title, tone, bar, role = 'dialog', children, onBackdropClick } = props;
  const card = useFirstFocus<HTMLElement>();
  const titleId = useId();
  const onClick = ({ target, currentTarget }: Event): void => {
    if (target === currentTarget) onBackdropClick?.();
  };
  return (
    <div class="backdrop" data-tone={tone} role={role} aria-labelledby={titleId} onClick={onClick}>
      {bar}
      <section class="panel" ref={card}>
        {eyebrow && <p class="eyebrow">{eyebrow}</p>}
        <h1 id={titleId}>{title}</h1>
        {children}
      </section>
    </div>
  );
}

interface ButtonProps {
  readonly icon?: IconName;
  readonly primary?: boolean;
  readonly children: ComponentChildren;
  onClick(): void;
}

export function Button({ icon, primary, children, onClick }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={primary ? 'button primary' : 'button'} onClick={onClick}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  onClick(): void;
}

export function IconButton({ icon, label, onClick }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="round" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

interface BarProps {
  readonly label: string;
  readonly fraction: ReadonlySignal<number>;
  /** Marks along the track. */
  readonly children?: ComponentChildren;
}

export function Bar({ label, fraction, children }: BarProps): JSX.Element {
  const percent = percentOf(fraction.value);
  return (
    <div class="bar" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div class="track">
        <div class="fill" style={{ transform: `translateX(${fraction.value * 100 - 100}%)` }} />
        {children}
      </div>
      <span class="percent">{percent}%</span>
    </div>
  );
}

/** Figures in a row, each under its name. */
export function Figures({
  of,
}: {
  readonly of: Readonly<Record<string, string | number>>;
}): JSX.Element {
  return (
    <dl class="figures">
      {Object.entries(of).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface SegmentsProps<T> {
  readonly label: string;
  readonly options: readonly (readonly [value: T, name: string])[];
  readonly value: T;
  onChange(value: T): void;
}

/** A row of buttons, of which one is pressed. */
export function Segments<T>({ label, options, value, onChange }: SegmentsProps<T>): JSX.Element {
  return (
    <div class="segments" role="group" aria-label={label}>
      {options.map(([each, name]) => (
        <button
          key={name}
          type="button"
          aria-pressed={each === value}
          onClick={() => onChange(each)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
