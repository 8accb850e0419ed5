import type { LevelObject, LevelSlider } from 'tickwork/level';
import type { ObjectId } from './difference.ts';

/** A copy with some values replaced. One that is undefined is taken out. */
export function patched<T extends object>(whole: T, patch: Partial<T>): T {
  const result = { ...whole, ...patch };
  for (const name in patch) if (patch[name] === undefined) delete result[name];
  return result;
}

/** A copy of an object with some options replaced. One that is undefined is taken out. */
export function withOptions(object: LevelObject, patch: Record<string, unknown>): LevelObject {
  const options = patched(object.options ?? {}, patch);
  return patched(object, { options: Object.keys(options).length > 0 ? options : undefined });
}

/** Whether two pieces of plain data say the same. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [left, right] = [a, b] as Record<string, unknown>[];
  for (const name in left) if (!isSame(left[name], right[name])) return false;
  for (const name in right) if (!(name in left) && right[name] !== undefined) return false;
  return Array.isArray(a) === Array.isArray(b);
}

/** Turns the ids in bindings into indices, and leaves out the bindings of objects that are gone. */
export function bindByIndex(sliders: LevelSlider[], ids: readonly ObjectId[]): LevelSlider[] {
  let indices: Map<ObjectId, number> | undefined;
  return sliders.map((slider) => {
    if (!slider.bindings?.some(({ object = -1 }) => object >= 0)) return slider;
    const bindings = slider.bindings.flatMap((binding) => {
      if ((binding.object ?? -1) < 0) return binding;
      indices ??= new Map(ids.map((id, index) => [id, index]));
      const object = indices.get(binding.object as ObjectId);
      return object === undefined ? [] : { ...binding, object };
    });
    return { ...slider, bindings };
  });
}
