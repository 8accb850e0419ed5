import type { JSX } from 'preact';
import { withDefaults } from 'tickwork';
import { channelSettings } from 'tickwork/scene';
import type { Bag, Slot } from '../form/slot.ts';
import { useEditor } from '../host.ts';
import { channelSlot } from './channels.ts';

/** Makes Color triggers take their channel back to how the level starts it. */
export function StartingColor({ options }: { options: Slot<Bag> }): JSX.Element | null {
  const editor = useEditor();
  const channel = options.has('channel') && options.part<number>('channel').value;
  if (typeof channel !== 'number' || channel === 0) return null;
  const take = (): void =>
    options.assign(
      withDefaults(channelSettings, channelSlot(editor, channel).first),
      'Change colour',
    );
  return (
    <button type="button" class="form-more" onClick={take}>
      Use the channel’s starting colour
    </button>
  );
}
