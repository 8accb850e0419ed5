import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { fromDrop } from 'tickwork/browser';
import type { Source } from 'tickwork/browser';
import { Icon } from './icon.tsx';

interface DropZoneProps {
  onDrop(sources: Source[]): void;
}

/** Takes files and folders that are dropped anywhere on the page, and says so while they hover. */
export function DropZone({ onDrop }: DropZoneProps): JSX.Element {
  // Crossing from one element to the next enters the new one before it leaves the old.
  const depth = useSignal(0);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const listen = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      act?: (dragged: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act?.(event.dataTransfer);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    listen('dragenter', () => depth.value++);
    listen('dragover');
    listen('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
    listen('drop', (dragged) => {
      depth.value = 0;
      onDrop(fromDrop(dragged));
    });
    return () => listening.abort();
  }, [depth, onDrop]);

  return (
    <div class="drop-zone" hidden={depth.value === 0}>
      <Icon name="open" />
      Drop a level, its replay, or a folder of levels
    </div>
  );
}
