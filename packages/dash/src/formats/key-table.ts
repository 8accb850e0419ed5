import type { Bag, Codec, Pairs } from './codec.ts';

interface Entry {
  readonly codec: Codec;
  readonly keys: readonly string[];
  /** The last record for which it ran. */
  seen: number;
}

/**
 * Reads and writes one kind of record, losing nothing. What its codecs would not write back to the
 * letter (unknown keys, repeated keys, odd spellings) goes into the values' `foreign` text. Writing
 * uses that text for as long as it still means what the fields say.
 */
export class KeyTable {
  readonly #entries: readonly Entry[];
  readonly #always: readonly Entry[];
  readonly #byKey = new Map<string, Entry>();
  readonly #separator: string;
  readonly #pairs: Pairs = new Map();
  readonly #written: Pairs = new Map();
  #records = 0;

  constructor(codecs: readonly Codec[], separator = ',') {
    this.#separator = separator;
    this.#entries = codecs.map((codec) => ({ codec, keys: codec.keys.map(String), seen: 0 }));
    this.#always = this.#entries.filter(({ codec }) => codec.always);
    for (const entry of this.#entries) {
      for (const key of entry.keys) {
        if (this.#byKey.has(key)) throw new TypeError(`Two codecs claim key ${key}.`);
        this.#byKey.set(key, entry);
      }
    }
  }

  /** `parts` are keys and values in turn. Where a key is repeated the last counts, as in the game. */
  read(parts: readonly string[], values: Bag): Bag {
    const pairs = this.#pairs;
    pairs.clear();
    for (let i = 0; i < parts.length; i += 2) pairs.set(parts[i], parts[i + 1] ?? '');

    const record = ++this.#records;
    const inexact: Entry[] = [];
    const run = (entry: Entry | undefined): void => {
      if (!entry || entry.seen === record) return;
      entry.seen = record;
      entry.codec.read(pairs, values);
      if (!this.#writesBack(entry, values)) inexact.push(entry);
    };
    for (const key of pairs.keys()) run(this.#byKey.get(key));
    this.#always.forEach(run);

    const hasRepeats = pairs.size * 2 < parts.length;
    const kept: string[] = [];
    for (let i = 0; i < parts.length; i += 2) {
      const entry = this.#byKey.get(parts[i]);
      if (hasRepeats || !entry || inexact.includes(entry)) kept.push(parts[i], parts[i + 1] ?? '');
    }
    if (kept.length > 0) values.foreign = kept.join(this.#separator);
    return values;
  }

  /** Keys and values in turn. With `keptFirst`, a record that was kept whole keeps its order too. */
  write(values: Readonly<Bag>, keptFirst = false): string[] {
    const foreign = values.foreign as string | undefined;
    const parts = foreign ? foreign.split(this.#separator) : [];
    const kept: Pairs = new Map();
    for (let i = 0; i < parts.length; i += 2) kept.set(parts[i], parts[i + 1] ?? '');

    const fresh: string[] = [];
    const current = this.#written;
    for (const { codec, keys } of this.#entries) {
      if (current.size > 0) current.clear();
      codec.write(values, current);
      if (keys.some((key) => kept.has(key))) {
        if (meansTheSame(codec, keys, kept, current)) continue;
        for (const key of keys) kept.delete(key);
      }
      for (const [key, text] of current) fresh.push(key, text);
    }

    const old: string[] = [];
    for (let i = 0; i < parts.length; i += 2)
      if (kept.has(parts[i])) old.push(parts[i], parts[i + 1] ?? '');
    return keptFirst ? [...old, ...fresh] : [...fresh, ...old];
  }

  #writesBack({ codec, keys }: Entry, values: Bag): boolean {
    const written = this.#written;
    for (const key of keys) written.delete(key);
    codec.write(values, written);
    return keys.every((key) => written.get(key) === this.#pairs.get(key));
  }
}

function meansTheSame(codec: Codec, keys: readonly string[], kept: Pairs, current: Pairs): boolean {
  const values: Bag = {};
  const tidied: Pairs = new Map();
  codec.read(kept, values);
  codec.write(values, tidied);
  return keys.every((key) => tidied.get(key) === current.get(key));
}
