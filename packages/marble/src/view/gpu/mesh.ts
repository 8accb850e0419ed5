/** What a surface is made of. The shader gives each a pattern and a finish. */
export const materials = {
  plain: 0,
  wall: 1,
  glossy: 2,
  glowing: 3,
  ghost: 4,
  field: 5,
  water: 6,
  ice: 7,
  sand: 8,
  acid: 9,
  track: 10,
  trampoline: 11,
  mottled: 12,
  paved: 13,
  planked: 14,
} as const;

/** The bits of a vertex's `marks`: the sides of its cell that have a line, and whether it kills. */
export const marks = { north: 1, south: 2, east: 4, west: 8, deadly: 16 } as const;

/** Three floats of place, then four bytes each of normal, colour, and material, marks and flow. */
export const VERTEX_BYTES = 24;
/** Steps in which a flow of one cell a second is stored. */
export const FLOW_STEPS = 8;

const WORDS = VERTEX_BYTES / 4;

function signedByte(value: number): number {
  return Math.round(value < -127 ? -127 : value > 127 ? 127 : value) & 255;
}

/** Triangles in the world's space, whose fronts run anticlockwise. It needs no GPU. */
export class Mesh {
  floats = new Float32Array(64 * WORDS);
  indices = new Uint32Array(192);
  vertexCount = 0;
  indexCount = 0;
  /** Rises each time that it is begun again. */
  version = 0;
  #words = new Int32Array(this.floats.buffer);
  #normal = 0;
  #color = 0;
  #surface = 0;

  clear(): void {
    this.vertexCount = this.indexCount = 0;
    this.version++;
  }

  /** For the vertices that follow, as are `color` and `surface`. It may have any length. */
  normal(x: number, y: number, z: number): void {
    const scale = 127 / (Math.sqrt(x * x + y * y + z * z) || 1);
    this.#normal =
      signedByte(x * scale) | (signedByte(y * scale) << 8) | (signedByte(z * scale) << 16);
  }

  /** Each part runs from 0 to 255. */
  color(red: number, green: number, blue: number, alpha: number): void {
    this.#color = red | (green << 8) | (blue << 16) | (alpha << 24);
  }

  surface(material: number, cellMarks = 0, flowX = 0, flowY = 0): void {
    const flow = signedByte(flowX * FLOW_STEPS) | (signedByte(flowY * FLOW_STEPS) << 8);
    this.#surface = material | (cellMarks << 8) | (flow << 16);
  }

  /** Returns its index. */
  vertex(x: number, y: number, z: number): number {
    const at = this.vertexCount * WORDS;
    if (at === this.#words.length) {
      const words = new Int32Array(2 * at);
      words.set(this.#words);
      this.#words = words;
      this.floats = new Float32Array(words.buffer);
    }
    this.floats[at] = x;
    this.floats[at + 1] = y;
    this.floats[at + 2] = z;
    this.#words[at + 3] = this.#normal;
    this.#words[at + 4] = this.#color;
    this.#words[at + 5] = this.#surface;
    return this.vertexCount++;
  }

  triangle(a: number, b: number, c: number): void {
    if (this.indexCount === this.indices.length) {
      const indices = new Uint32Array(2 * this.indexCount);
      indices.set(this.indices);
      this.indices = indices;
    }
    this.indices[this.indexCount++] = a;
    this.indices[this.indexCount++] = b;
    this.indices[this.indexCount++] = c;
  }

  /** Its indices with each material's together, and in `ends` the place where each material's stop. */
  sortByMaterial(sorted: Uint32Array, ends: Uint32Array): void {
    const { indices, indexCount } = this;
    const materialAt = (at: number): number => this.#words[indices[at] * WORDS + 5] & 255;
    ends.fill(0);
    for (let at = 0; at < indexCount; at += 3) ends[materialAt(at)] += 3;
    for (let material = 0, start = 0; material < ends.length; material++) {
      const count = ends[material];
      ends[material] = start;
      start += count;
    }
    for (let at = 0; at < indexCount; at += 3) {
      const material = materialAt(at);
      for (let corner = 0; corner < 3; corner++) sorted[ends[material]++] = indices[at + corner];
    }
  }

  quad(a: number, b: number, c: number, d: number): void {
    this.triangle(a, b, c);
    this.triangle(a, c, d);
  }
}
