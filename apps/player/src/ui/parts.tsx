// The pieces that every screen is made of.
import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { fromFile, pickFiles } from 'tickwork/browser';
import type { Player } from '../player.ts';
import { Icon } from './icon.tsx';
import type { IconName } from './icon.tsx';

/** Rounded down, so that only a finish is 100. */
export function percentOf(fraction: number): number {
  return Math.floor(fraction * 100);
}

interface PanelProps {
  /** A few words above the title. */
  readonly eyebrow?: string;
  readonly title: string;
  readonly tone?: 'title' | 'good' | 'bad';
  readonly role?: 'dialog' | 'alertdialog';
  readonly children: ComponentChildren;
  onBackdropClick?(): void;
}

/** A card over the game. It takes the keyboard, on its first button. */
export function Panel(props: PanelProps): JSX.Element {
  const { eyebrow, title, tone, role = 'dialog', children, onBackdropClick } = props;
  const card = useRef<HTMLElement>(null);
  const titleId = useId();
  useLayoutEffect(() => card.current?.querySelector('button')?.focus({ preventScroll: true }), []);
  const onClick = ({ target, currentTarget }: Event): void => {
    if (target === currentTarget) onBackdropClick?.();
  };
  return (
    <div class="backdrop" data-tone={tone} onClick={onClick}>
      <section class="panel" ref={card} role={role} aria-modal="true" aria-labelledby={titleId}>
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

export function OpenButton({ player }: { readonly player: Player }): JSX.Element {
  const pick = (): void => pickFiles((files) => void player.open(files.map(fromFile)));
  return (
    <Button icon="open" onClick={pick}>
      Open a file
    </Button>
  );
}

interface BarProps {
  readonly label: string;
  readonly fraction: ReadonlySignal<number>;
}

export function Bar({ label, fraction }: BarProps): JSX.Element {
  const percent = percentOf(fraction.value);
  return (
    <div class="bar" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div class="track">
        <div class="fill" style={{ transform: `translateX(${fraction.value * 100 - 100}%)` }} />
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
