import { ChevronRight } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon.tsx';

interface SectionProps {
  readonly title: string;
  /** It starts folded. Its children are not rendered until it is opened. */
  readonly folded?: boolean;
  /** Small buttons at the right of the title. */
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A titled part of a panel, which can be folded away. */
export function Section({ title, folded = false, actions, children }: SectionProps): JSX.Element {
  const [open, setOpen] = useState(!folded);
  return (
    <section class="section" aria-label={title}>
      <header>
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon of={ChevronRight} size={12} />
          {title}
        </button>
        {actions}
      </header>
      {open && <div class="section-body">{children}</div>}
    </section>
  );
}
