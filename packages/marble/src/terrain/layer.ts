import { Hasher } from 'tickwork';

/** Cells along each side of a chunk. */
export const CHUNK_SIZE = 16;

type Values = Float32Array | Uint16Array | Uint8Array;

/** The size of a grid, in cells and in chunks. */
export interface Extent {
  readonly width: number;
  readonly depth: number;
  readonly chunksAcross: number;
  readonly chunkCount: number;
}

/** A copy of each chunk that has been changed, by index. Copies never change, so they are shared. */
export type SavedChunks = ReadonlyMap<number, Values>;

/** One column of a grid. It copies a chunk only once that has changed. */
export class Layer<T extends Values = Values> {
  readonly values: T;
  /** How many numbers each cell has. */
  readonly stride: number;
  readonly #extent: Extent;
  readonly #onChange: (chunk: number) => void;
  readonly #originals = new Map<number, Values>();
  readonly #unsaved = new Set<number>();
  readonly #digests: (string | undefined)[] = [];
  #saved: SavedChunks = new Map();

  constructor(values: T, extent: Extent, onChange: (chunk: number) => void) {
    this.values = values;
    this.stride = values.length / (extent.width * extent.depth);
    this.#extent = extent;
    this.#onChange = onChange;
  }

  /** Changes one of a cell's numbers. Writing what is there already changes nothing. */
  set(cell: number, part: number, value: number): void {
    const { values } = this;
    const index = cell * this.stride + part;
    if (values[index] === Math.fround(value)) return;
    const { width, chunksAcross } = this.#extent;
    const row = Math.floor(cell / width / CHUNK_SIZE);
    const chunk = row * chunksAcross + Math.floor((cell % width) / CHUNK_SIZE);
    if (!this.#unsaved.has(chunk)) {
      if (!this.#originals.has(chunk)) this.#originals.set(chunk, this.#copy(chunk));
      this.#unsaved.add(chunk);
    }
    values[index] = value;
    this.#changed(chunk);
  }

  /** With the bytes that it had to copy. */
  save(): { chunks: SavedChunks; bytes: number } {
    let bytes = 0;
    if (this.#unsaved.size > 0) {
      const chunks = new Map(this.#saved);
      for (const chunk of this.#unsaved) {
        const copy = this.#copy(chunk);
        chunks.set(chunk, copy);
        bytes += copy.byteLength;
      }
      this.#saved = chunks;
      this.#unsaved.clear();
    }
    return { chunks: this.#saved, bytes };
  }

  load(chunks: SavedChunks = new Map()): void {
    for (const [chunk, original] of this.#originals) {
      const wanted = chunks.get(chunk);
      if (wanted === this.#saved.get(chunk) && !this.#unsaved.has(chunk)) continue;
      const copy = wanted ?? original;
      this.#eachRow(chunk, (start, end, at) => {
        this.values.set(copy.subarray(at, at + end - start), start);
      });
      this.#changed(chunk);
    }
    this.#saved = chunks;
    this.#unsaved.clear();
  }

  hash(hasher: Hasher): void {
    for (let chunk = 0; chunk < this.#extent.chunkCount; chunk++) {
      hasher.text((this.#digests[chunk] ??= this.#digest(chunk)));
    }
  }

  #changed(chunk: number): void {
    this.#digests[chunk] = undefined;
    this.#onChange(chunk);
  }

  #digest(chunk: number): string {
    const hasher = new Hasher();
    const words = new Int32Array(this.#copy(chunk).buffer);
    for (let i = 0; i < words.length; i++) hasher.word(words[i]);
    return hasher.digest();
  }

  #copy(chunk: number): Values {
    const Type = this.values.constructor as new (length: number) => Values;
    const copy = new Type(CHUNK_SIZE * CHUNK_SIZE * this.stride);
    this.#eachRow(chunk, (start, end, at) => copy.set(this.values.subarray(start, end), at));
    return copy;
  }

  /** Gives each row's stretch of the values, and where it begins in a copy of the chunk. */
  #eachRow(chunk: number, visit: (start: number, end: number, at: number) => void): void {
    const { width, depth, chunksAcross } = this.#extent;
    const x = (chunk % chunksAcross) * CHUNK_SIZE;
    const top = Math.floor(chunk / chunksAcross) * CHUNK_SIZE;
    const length = Math.min(CHUNK_SIZE, width - x) * this.stride;
    for (let y = top; y < Math.min(top + CHUNK_SIZE, depth); y++) {
      const start = (y * width + x) * this.stride;
      visit(start, start + length, (y - top) * length);
    }
  }
}
