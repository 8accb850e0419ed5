/** A short name for some bytes. It is ours because `crypto.subtle` is missing on plain http. */
export function fingerprint(bytes: Uint8Array): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let i = 0; i < bytes.length; i++) {
    low = Math.imul(low ^ bytes[i], 0x01000193);
    high = Math.imul(high ^ bytes[i], 0x85ebca6b);
    high ^= high >>> 15;
  }
  return [bytes.length, low >>> 0, high >>> 0].map((part) => part.toString(36)).join('-');
}
