import type { CApi, Pointer } from './c-api.ts';

const SCRATCH_BYTES = 1024;
/** Up to this length a loop is quicker than a `TextDecoder`. */
const SHORT_TEXT = 32;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads and writes the interpreter's memory. */
export class Heap {
  bytes!: Uint8Array;
  view!: DataView;
  readonly #c: CApi;
  #scratch = 0;

  constructor(c: CApi) {
    this.#c = c;
    this.refresh();
  }

  /** Growing the memory detaches the old views. */
  refresh(): void {
    this.bytes = new Uint8Array(this.#c.memory.buffer);
    this.view = new DataView(this.#c.memory.buffer);
  }

  /** Copies text in as a C string, which the caller frees. Returns it and its length. */
  allocate(text: string): [Pointer, number] {
    const encoded = encoder.encode(text);
    const start = this.#c.malloc(encoded.length + 1);
    this.bytes.set(encoded, start);
    this.bytes[start + encoded.length] = 0;
    return [start, encoded.length];
  }

  pushText(L: Pointer, text: string): void {
    const c = this.#c;
    const scratch = (this.#scratch ||= c.malloc(SCRATCH_BYTES));
    const { bytes } = this;
    const most = Math.min(text.length, SCRATCH_BYTES);
    let ascii = 0;
    for (; ascii < most && text.charCodeAt(ascii) < 0x80; ascii++) {
      bytes[scratch + ascii] = text.charCodeAt(ascii);
    }
    if (ascii === text.length) return void c.lua_pushlstring(L, scratch, ascii);
    const [start, length] = this.allocate(text);
    c.lua_pushlstring(L, start, length);
    c.free(start);
  }

  readText(L: Pointer, index: number): string {
    const scratch = (this.#scratch ||= this.#c.malloc(SCRATCH_BYTES));
    const start = this.#c.lua_tolstring(L, index, scratch);
    return this.#decode(start, start + this.view.getUint32(scratch, true));
  }

  readCString(start: Pointer): string {
    return this.#decode(start, this.bytes.indexOf(0, start));
  }

  #decode(start: Pointer, end: Pointer): string {
    const { bytes } = this;
    if (end - start <= SHORT_TEXT) {
      let text = '';
      let at = start;
      while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
      if (at === end) return text;
    }
    return decoder.decode(bytes.subarray(start, end));
  }
}
