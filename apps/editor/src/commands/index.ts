import type { Feature } from '../model/feature.ts';
import { arrangeCommands } from './arranging.ts';
import { editCommands } from './editing.ts';
import { helpCommands } from './help.tsx';
import { selectCommands } from './selecting.tsx';
import { viewCommands } from './viewing.ts';

/** The commands that any editor has. */
export const basics: Feature = {
  name: 'basics',
  commands: [
    ...arrangeCommands,
    ...editCommands,
    ...selectCommands,
    ...viewCommands,
    ...helpCommands,
  ],
};
