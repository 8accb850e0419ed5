import type { JSX } from 'preact';
import type { PlayerProps } from '../ui/parts.tsx';

/** An account's name, which leads to its profile. */
export function Name({ player, name }: PlayerProps & { readonly name: string }): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => player.goOnline({ page: 'profile', name })}>
      {name}
    </button>
  );
}
