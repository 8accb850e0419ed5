/** Roughly what a plain value takes in a list or an object. */
const SLOT_BYTES = 8;

/** About how many bytes some saved state holds, nearly all of them in its typed arrays. */
export function weigh(saved: unknown): number {
  if (ArrayBuffer.isView(saved)) return saved.byteLength;
  if (typeof saved !== 'object' || saved === null) return SLOT_BYTES;
  let bytes = 0;
  for (const part of Object.values(saved)) bytes += weigh(part);
  return bytes;
}
