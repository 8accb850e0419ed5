import { FileError } from 'tickwork';
import { several } from 'tickwork/script/lua';
import type { Several } from 'tickwork/script/lua';
import { readStyle } from '../../formats/style.ts';
import { channelOf } from '../../rules/color.ts';
import type { Rgba } from '../../rules/color.ts';
import { backgroundColor, capColor, mix, setStyle } from '../../rules/colors.ts';
import { Palette } from '../../rules/state.ts';
import { Style } from '../../rules/style.ts';
import { textOf, wholeOf } from '../context.ts';
import type { HostTable } from '../context.ts';

function channels(color: Rgba): Several {
  return several(
    channelOf(color, 0),
    channelOf(color, 1),
    channelOf(color, 2),
    channelOf(color, 3),
  );
}

/** The functions for a style's colours. */
export const style: HostTable = ({ world, files }) => {
  const palette = world.resource(Palette);
  const current = world.resource(Style);
  const known = new Map<string, ReturnType<typeof readStyle>>();
  return {
    s_setStyle(given) {
      const id = textOf(given);
      const entry = known.has(id) ? undefined : files.entry('Styles', id);
      const values = entry ? readStyle(entry) : known.get(id);
      if (!values) throw new FileError(`there is no style ${JSON.stringify(id.slice(0, 80))}`);
      known.set(id, values);
      setStyle(world, values);
    },
    s_setCapColorMain: () => void (current.capMode = 'main'),
    s_setCapColorMainDarkened: () => void (current.capMode = 'darkMain'),
    s_setCapColorByIndex(index) {
      current.capMode = 'background';
      current.capIndex = wholeOf(index);
    },
    s_getMainColor: () => channels(palette.main),
    s_getPlayerColor: () => channels(palette.player),
    s_getTextColor: () => channels(palette.text),
    s_get3DOverrideColor: () => channels(mix(world, current.depthColor)),
    s_getCapColorResult: () => channels(capColor(world)),
    s_getColor: (index) => channels(backgroundColor(world, wholeOf(index))),
  };
};
