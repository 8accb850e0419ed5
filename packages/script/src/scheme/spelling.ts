/** How numbers, characters and escapes are written. The reader and the printer share it. */

export const CHAR_NAMES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    null: 0,
    alarm: 7,
    backspace: 8,
    tab: 9,
    newline: 10,
    return: 13,
    escape: 27,
    space: 32,
    delete: 127,
  }),
);

export const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: '\x07', b: '\b', t: '\t', n: '\n', r: '\r', '0': '\0' }),
);

export const LAST_CODE_POINT = 0x10_ffff;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const RATIO = /^([+-]?\d+)\/(\d+)$/;
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };
const NOT_FINITE = new Map([
  ['+inf.0', Infinity],
  ['-inf.0', -Infinity],
  ['+nan.0', NaN],
  ['-nan.0', NaN],
]);

export function parseNumber(spelt: string, usualRadix = 10): number | undefined {
  const [, prefix, text] = /^((?:#[bodxei]){0,2})([^]*)$/i.exec(spelt) as RegExpExecArray;
  const radix = RADIXES[prefix.toLowerCase().replace(/[#ei]/g, '')] ?? usualRadix;
  if (radix !== 10) {
    const digits = /^[+-]?(\w+)$/.exec(text)?.[1];
    const fits = digits && [...digits].every((digit) => parseInt(digit, radix) >= 0);
    return fits ? parseInt(text, radix) : undefined;
  }
  if (DECIMAL.test(text)) return Number(text);
  const ratio = RATIO.exec(text);
  return ratio ? Number(ratio[1]) / Number(ratio[2]) : NOT_FINITE.get(text);
}

export function spellNumber(value: number): string {
  if (Number.isFinite(value)) return String(value);
  return Number.isNaN(value) ? '+nan.0' : value > 0 ? '+inf.0' : '-inf.0';
}
