import {
  Extended,
  External,
  join,
  list,
  MAGIC,
  name,
  Op,
  Reader,
  Section,
  section,
  sized,
  Type,
  varint,
} from './binary.ts';
import type { Bytes } from './binary.ts';

const COPY = (Op.extended << 8) | Extended.copyMemory;
const FILL = (Op.extended << 8) | Extended.fillMemory;
/** Copying 2⁴ bytes counts as one step. */
const BYTES_PER_STEP_SHIFT = 4;
const COUNTER = [Type.i32, 1, Op.i32, 0, Op.end];

function readText(reader: Reader): string {
  return new TextDecoder().decode(reader.sized());
}

function readImport(reader: Reader): string {
  const [, field] = [readText(reader), readText(reader), reader.byte(), reader.varint()];
  return field;
}

function readExport(reader: Reader): [name: string, index: number] {
  const [field, , index] = [readText(reader), reader.byte(), reader.varint()];
  return [field, index];
}

function append(contents: Uint8Array, items: readonly Bytes[]): Uint8Array {
  const reader = new Reader(contents);
  const count = reader.varint() + items.length;
  return join([varint(count), contents.subarray(reader.at), ...items]);
}

/** Returns what makes a function's body burn fuel, and call `alarm` when there is none left. */
function meter(fuel: number, spare: number, alarm: number): (body: Uint8Array) => Uint8Array {
  const burn = (amount: number[]): number[] =>
    [
      [Op.getGlobal, fuel, ...amount, Op.subtract, Op.setGlobal, fuel],
      [Op.getGlobal, fuel, Op.i32, 0, Op.less, Op.if, Type.none, Op.call, alarm, Op.end],
    ].flat();
  const perTurn = burn([Op.i32, 1]);
  const byLength = [
    [Op.setGlobal, spare, Op.getGlobal, spare],
    burn([Op.getGlobal, spare, Op.i32, BYTES_PER_STEP_SHIFT, Op.shiftRight]),
  ].flat();

  return (body) => {
    const reader = new Reader(body);
    reader.list(() => [reader.varint(), reader.byte()]);
    const parts: Bytes[] = [];
    let copied = 0;
    const insert = (at: number, code: Bytes): void => {
      parts.push(body.subarray(copied, at), code);
      copied = at;
    };
    while (!reader.done) {
      const start = reader.at;
      const op = reader.instruction();
      if (op === Op.loop) insert(reader.at, perTurn);
      else if (op === COPY || op === FILL) insert(start, byLength);
    }
    return join([...parts, body.subarray(copied)]);
  };
}

/** New bodies for the functions that read an integer argument. As in Lua 5.1, they truncate. */
function truncatingBodies(exported: ReadonlyMap<string, number>): Map<number | undefined, Bytes> {
  const call = (field: string, ...more: number[]): number[] =>
    [[Op.getLocal, 0, Op.getLocal, 1], more, Op.call, varint(exported.get(field) as number)].flat();
  const choose = (test: number[], yes: number[], no: number[]): number[] =>
    [0, test, Op.if, Type.i64, yes, Op.else, no, Op.end, Op.end].flat();
  const truncated = [...call('luaL_checknumber'), Op.extended, Extended.truncateToI64];
  const isAbsent = [...call('lua_type'), Op.i32, 1, Op.less];
  return new Map([
    [
      exported.get('luaL_checkinteger'),
      choose(call('lua_isinteger'), call('lua_tointegerx', Op.i32, 0), truncated),
    ],
    [
      exported.get('luaL_optinteger'),
      choose(isAbsent, [Op.getLocal, 2], call('luaL_checkinteger')),
    ],
  ]);
}

/**
 * Gives the interpreter an exported `fuel` counter, which every turn of every loop in it lowers.
 * Below zero it calls its `abort` import. Lua's own count hook would be slower, and would miss the
 * time spent in pattern matching, sorting, copying and finalisers.
 */
export function patchLua(original: Uint8Array): Uint8Array<ArrayBuffer> {
  const sections = new Map<number, Uint8Array>();
  const reader = new Reader(original.subarray(MAGIC.length));
  while (!reader.done) sections.set(reader.byte(), reader.sized());
  const contents = (id: number): Uint8Array => sections.get(id) as Uint8Array;

  const imported = new Reader(contents(Section.import)).list(readImport);
  const exported = new Map(new Reader(contents(Section.export)).list(readExport));
  const fuel = new Reader(contents(Section.global)).varint();
  const metered = meter(fuel, fuel + 1, imported.indexOf('abort'));
  const replaced = truncatingBodies(exported);
  const bodies = new Reader(contents(Section.code))
    .list((each) => each.sized())
    .map((body, index) => sized(replaced.get(imported.length + index) ?? metered(body)));

  const fuelExport = join([name('fuel'), [External.global, fuel]]);
  sections.set(Section.global, append(contents(Section.global), [COUNTER, COUNTER]));
  sections.set(Section.export, append(contents(Section.export), [fuelExport]));
  sections.set(Section.code, list(bodies));
  return join([MAGIC, ...[...sections].map(([id, bytes]) => section(id, bytes))]);
}
