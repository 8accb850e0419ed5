import { afterEach, expect, test, vi } from 'vitest';
import { applyPreset, currentPreset, presetAsCode, PresetShelf } from './presets.ts';
import { createHopper } from './testing/hopper.ts';

afterEach(() => void vi.unstubAllGlobals());

test('a preset replaces all tuning, and names what no longer fits', () => {
  const { world } = createHopper();
  const apply = (preset) => applyPreset(world, preset, (name, value) => world.tune(name, value));
  world.tune('hop.enabled', false);
  expect(apply({ 'fall.gravity': 5, 'gone.size': 1 })).toEqual(['gone.size']);
  expect(presetAsCode(currentPreset(world))).toBe('world.tune("fall.gravity", 5);');
  expect(apply({ 'fall.gravity': 500, 'hop.enabled': 0 })).toEqual(['fall.gravity', 'hop.enabled']);
  expect(currentPreset(world)).toEqual({});
});

test.each(['{', '7', '[7]', '[["a", null]]'])('the stored text %s gives an empty shelf', (text) => {
  vi.stubGlobal('localStorage', { getItem: () => text });
  const shelf = new PresetShelf('game');
  expect(shelf.all.size).toBe(0);
  expect([shelf.put('mine', {}), shelf.all.size]).toEqual([false, 1]);
});
