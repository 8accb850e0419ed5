import type { Samples } from './score.ts';

const HEADER_BYTES = 44;
const SAMPLE_BYTES = 2;

/** Samples as the bytes of a 16-bit WAV file. */
export function writeWav({ rate, channels }: Samples): Uint8Array<ArrayBuffer> {
  const frameBytes = channels.length * SAMPLE_BYTES;
  const dataBytes = channels[0].length * frameBytes;
  const bytes = new Uint8Array(HEADER_BYTES + dataBytes);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  view.setUint32(4, bytes.length - 8, true);
  view.setUint32(16, 16, true); // The length of the format.
  view.setUint16(20, 1, true); // Plain samples.
  view.setUint16(22, channels.length, true);
  view.setUint32(24, rate, true);
  view.setUint32(28, rate * frameBytes, true);
  view.setUint16(32, frameBytes, true);
  view.setUint16(34, SAMPLE_BYTES * 8, true);
  view.setUint32(40, dataBytes, true);
  channels.forEach((channel, side) => {
    for (let i = 0; i < channel.length; i++) {
      const level = Math.round(Math.max(-1, Math.min(channel[i], 1)) * 0x7fff);
      view.setInt16(HEADER_BYTES + i * frameBytes + side * SAMPLE_BYTES, level, true);
    }
  });
  return bytes;
}
