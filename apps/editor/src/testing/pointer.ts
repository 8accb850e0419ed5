import { toolRunnerOf } from '../tools/runner.ts';

const pointerAt = ([x, y], keys) => ({
  x,
  y,
  shift: false,
  alt: false,
  mod: false,
  clicks: 1,
  ...keys,
});

/** Presses at the first place, and moves through the rest, with the tool in hand. */
export function press(editor, [first, ...rest], keys = {}) {
  const runner = toolRunnerOf(editor);
  runner.send('down', pointerAt(first, keys));
  for (const place of rest) runner.send('move', pointerAt(place, keys));
}

/** As `press`, and then lets go. With one place it is a click. */
export function drag(editor, places, keys = {}) {
  press(editor, places, keys);
  toolRunnerOf(editor).send('up', pointerAt(places.at(-1), keys));
}
