import { expect, test } from 'vitest';
import { Layers } from './layers.ts';

test.each([
  [{ editorLayer: 2, secondEditorLayer: 5 }, [undefined, 2, 5]],
  [{ editorLayer: 2, secondEditorLayer: 0 }, [undefined, 2]],
  [{}, [undefined, 0]],
])('an object with %j shows on the layers %j', (fields, expected) => {
  const layers = new Layers();
  const showsOn = (layer) => {
    layers.current.value = layer;
    return layers.shows({ type: 'block', ...fields });
  };
  expect([undefined, 0, 2, 5].filter(showsOn)).toEqual(expected);
});
