import { mountEditor } from 'tickwork/editor';
import { flail } from './kit.ts';
import { view } from './view/index.ts';

// The palette, the forms and the pictures all come from the kit and its view.
mountEditor({
  kits: [
    {
      name: flail.name,
      reads: 'Flail levels',
      load: async () => flail,
      loadView: async () => view,
    },
  ],
});
