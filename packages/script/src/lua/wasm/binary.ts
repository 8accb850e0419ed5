/** Just enough of WebAssembly's binary format to add to a module. */

export const MAGIC = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
export const Section = { type: 1, import: 2, global: 6, export: 7, code: 10 } as const;
export const External = { function: 0, global: 3 } as const;
export const Type = { i32: 0x7f, i64: 0x7e, function: 0x60, none: 0x40 } as const;

export const Op = {
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  branchTable: 0x0e,
  end: 0x0b,
  call: 0x10,
  callIndirect: 0x11,
  getLocal: 0x20,
  getGlobal: 0x23,
  setGlobal: 0x24,
  i32: 0x41,
  i64: 0x42,
  f32: 0x43,
  f64: 0x44,
  less: 0x48,
  subtract: 0x6b,
  shiftRight: 0x76,
  extended: 0xfc,
} as const;

/** What follows `Op.extended`. */
export const Extended = { truncateToI64: 6, copyMemory: 10, fillMemory: 11 } as const;

export type Bytes = ArrayLike<number>;

/** A number in as few bytes as it needs, seven bits to each. */
export function varint(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >>> 7)];
}

export function join(parts: readonly Bytes[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function sized(bytes: Bytes): Uint8Array {
  return join([varint(bytes.length), bytes]);
}

export function list(items: readonly Bytes[]): Uint8Array {
  return join([varint(items.length), ...items]);
}

export function name(text: string): Uint8Array {
  return sized(new TextEncoder().encode(text));
}

export function section(id: number, contents: Bytes): Uint8Array {
  return join([[id], sized(contents)]);
}

export class Reader {
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.at++];
  }

  /** Skips a number of any width, but its value is right only up to 31 bits. */
  varint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (!(byte & 0x80)) return value;
    }
  }

  sized(): Uint8Array {
    const length = this.varint();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  list<T>(readItem: (reader: Reader) => T): T[] {
    return Array.from({ length: this.varint() }, () => readItem(this));
  }

  /** Passes one instruction and returns its opcode. An extended one is `0xfc00` plus its own. */
  instruction(): number {
    const op = this.byte();
    if (op === Op.extended) {
      const extended = this.varint();
      if (extended === Extended.copyMemory) this.at += 2;
      else if (extended === Extended.fillMemory) this.at += 1;
      return (op << 8) | extended;
    }
    if (op === Op.f32) this.at += 4;
    else if (op === Op.f64) this.at += 8;
    else {
      const operands = op === Op.branchTable ? this.varint() + 1 : countOperands(op);
      for (let i = 0; i < operands; i++) this.varint();
    }
    return op;
  }
}

function countOperands(op: number): number {
  const accessesMemory = op >= 0x28 && op <= 0x3e;
  if (accessesMemory || op === Op.callIndirect) return 2;
  const opensBlock = op >= 0x02 && op <= Op.if;
  const branches = op === 0x0c || op === 0x0d;
  const namesVariable = op >= Op.getLocal && op <= Op.setGlobal;
  const sizeOrConstant = op >= 0x3f && op <= Op.i64;
  return opensBlock || branches || namesVariable || sizeOrConstant || op === Op.call ? 1 : 0;
}
