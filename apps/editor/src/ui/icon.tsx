import type { IconNode } from 'lucide';
import { h } from 'preact';
import type { JSX } from 'preact';

/** One of Lucide's icons, in the colour of the text. */
export function Icon({ of, size = 16 }: { of: IconNode; size?: number }): JSX.Element {
  return (
    <svg class="icon" width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes as Record<string, string>))}
    </svg>
  );
}
