const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The table for a byte that has one, two and three more after it. */
const [SECOND, THIRD, FOURTH] = [1, 2, 3].map((later) =>
  CRC_TABLE.map((remainder) => {
    for (let i = 0; i < later; i++) remainder = CRC_TABLE[remainder & 255] ^ (remainder >>> 8);
    return remainder;
  }),
);

/** The checksum that ends a gzip stream. It takes four bytes at a time while it can. */
export function crc32(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let i = 0;
  for (; i + 4 <= bytes.length; i += 4) {
    crc ^= view.getInt32(i, true);
    crc =
      FOURTH[crc & 255] ^
      THIRD[(crc >>> 8) & 255] ^
      SECOND[(crc >>> 16) & 255] ^
      CRC_TABLE[crc >>> 24];
  }
  for (; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const ADLER_PRIME = 65_521;

/** The checksum that ends a zlib stream. */
export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]) % ADLER_PRIME;
    high = (high + low) % ADLER_PRIME;
  }
  return high * 0x1_0000 + low;
}
