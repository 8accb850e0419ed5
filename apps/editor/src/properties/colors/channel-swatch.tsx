import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Editor } from '../../model/editor.ts';
import { perEditor } from '../../model/feature.ts';
import { useEditor } from '../host.ts';
import { paintOfChannel } from './channels.ts';
import { Swatch } from './color-control.tsx';
import { hexOf } from './hsv.ts';

/** The channel that the Colours panel has open, or 0. */
export const openChannel = perEditor(() => signal(0));

export function editChannel(editor: Editor, id: number): void {
  openChannel(editor).value = id;
  editor.showPanel('colors');
}

/** A channel's colour at the start of the level. Without an id it is hatched. */
export function ChannelSwatch({ id }: { id: number | undefined }): JSX.Element {
  const editor = useEditor();
  const paint = id ? paintOfChannel(editor, id) : undefined;
  return <Swatch color={paint && hexOf(paint)} opacity={paint?.opacity} />;
}
