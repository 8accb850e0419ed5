import { FileError } from 'tickwork';

const LONGEST_VARINT = 10;

/** Reads bytes in order, and refuses to read past the end. */
export class ByteReader {
  readonly #view: DataView;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.#view.byteLength - this.#at;
  }

  /** Moves on, and returns where it was. */
  skip(count: number): number {
    if (count > this.remaining) throw new FileError('The recording is cut short.');
    this.#at += count;
    return this.#at - count;
  }

  /** Little-endian. Beyond 53 bits, the low ones are rounded away. */
  unsigned(size: number): number {
    const start = this.skip(size);
    let value = 0;
    for (let i = size - 1; i >= 0; i--) value = value * 256 + this.#view.getUint8(start + i);
    return value;
  }

  float64(littleEndian: boolean): number {
    return this.#view.getFloat64(this.skip(8), littleEndian);
  }

  /** LEB128. */
  varint(): number {
    let value = 0;
    for (let length = 0, scale = 1; length < LONGEST_VARINT; length++, scale *= 128) {
      const byte = this.unsigned(1);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new FileError('The recording is damaged: a number in it never ends.');
  }

  /** Skips a varint length and that many bytes. Returns the length. */
  skipBlock(): number {
    const length = this.varint();
    this.skip(length);
    return length;
  }
}
