import type { Gadget, KindEntry } from '../catalogue/kind.ts';

/** Makes the catalogue entries of one family of gadgets, which share a category. */
export function family(category: string, needsPress = false) {
  return (
    id: number,
    name: string,
    [width, height]: readonly [number, number],
    use: Gadget['use'],
  ): KindEntry => ({
    id,
    name,
    category,
    role: 'gadget',
    hitbox: { width, height },
    gadget: { needsPress, use },
  });
}
