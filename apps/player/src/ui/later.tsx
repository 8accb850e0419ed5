import { signal } from '@preact/signals';
import type { FunctionComponent, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { FileError } from 'tickwork';
import type { PlayerProps } from './parts.tsx';

type ScreenComponent = FunctionComponent<PlayerProps>;

/** A screen whose code is fetched when it is first shown. */
export function later(
  name: string,
  load: () => Promise<ScreenComponent>,
  meanwhile: JSX.Element | null = <div class="backdrop" />,
): ScreenComponent {
  const loaded = signal<ScreenComponent | undefined>(undefined);
  return function Later({ player }) {
    useLayoutEffect(() => {
      const cause = new FileError('The download failed. Check the connection and reload the page.');
      load().then(
        (screen) => (loaded.value = screen),
        () => player.fail(`Cannot show the ${name}`, cause),
      );
    }, [player]);
    const Screen = loaded.value;
    return Screen ? <Screen player={player} /> : meanwhile;
  };
}
