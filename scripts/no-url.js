// Stands in for Node's `url` in pages. Pixi imports it for three deprecated functions that nothing
// calls, and the real one would add a twentieth to the player's first load.
export const parse = undefined;
export const format = undefined;
export const resolve = undefined;
