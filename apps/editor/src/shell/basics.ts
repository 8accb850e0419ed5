import { Redo2, Undo2 } from 'lucide';
import type { Feature } from '../model/feature.ts';

/** Undo and redo. */
export const basics: Feature = {
  name: 'basics',
  commands: [
    {
      id: 'undo',
      title: 'Undo',
      keys: ['Mod+Z'],
      menu: 'Edit',
      icon: Undo2,
      enabled: ({ doc }) => doc.steps.undo !== '' || doc.inGesture,
      run: ({ doc }) => doc.undo(),
    },
    {
      id: 'redo',
      title: 'Redo',
      keys: ['Mod+Shift+Z', 'Mod+Y'],
      menu: 'Edit',
      icon: Redo2,
      enabled: ({ doc }) => doc.steps.redo !== '',
      run: ({ doc }) => doc.redo(),
    },
  ],
};
