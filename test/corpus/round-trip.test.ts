import { unzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { built, corpusFile, corpusTable, openLevel } from '../support/corpus.ts';
import { corpus } from '../support/paths.ts';

const { writeLevel } = built('tickwork/level');

// The files are unpacked here with Node alone, so that a fault in our reader cannot hide itself.
const unpack = (packed) => unzipSync(Buffer.from(packed, 'base64')).toString();

function plistOf(name, bytes) {
  if (name.endsWith('.gmd')) return bytes.toString();
  return name.endsWith('.dat')
    ? unpack(Buffer.from(bytes.map((byte) => byte ^ 11)).toString())
    : undefined;
}

function levelStringOf(name, bytes) {
  const plist = plistOf(name, bytes);
  if (plist) return unpack(/<k>k4<\/k><s>([^<]*)/.exec(plist)[1]);
  if (name.includes('.response.')) return unpack(/:4:([^:]{50,})/.exec(bytes.toString())[1]);
  return name.includes('.raw.') ? bytes.toString() : unpack(bytes.toString());
}

/** Keys may change places within a record, but a repeated key keeps the order of its values. */
function canonical(record) {
  const pairs = record.match(/[^,]*,[^,]*,?/g)?.map((pair) => pair.split(',', 2)) ?? [];
  return pairs.toSorted(([a], [b]) => (a === b ? 0 : a < b ? -1 : 1)).join(' ');
}

function detailsOf(gmd) {
  const entries = [...gmd.matchAll(/<k>([^<]+)<\/k>(?:<(\w)>([^<]*)|<(\w) ?\/>)/g)];
  return entries
    .filter(([, key]) => key !== 'k4')
    .map((match) => match.slice(1).join())
    .toSorted();
}

test.skipIf(!corpus).each(corpusTable('dash/levels.tsv'))(
  '$file goes to native and to .gmd with every value and the order kept',
  async ({ file }) => {
    const original = corpusFile(`dash/levels/${file}`);
    const native = writeLevel((await openLevel(original, file)).level);
    const { kit, level } = await openLevel(Buffer.from(native));
    const gmd = kit.exporters.find(({ extension }) => extension === '.gmd').write(level);

    const before = levelStringOf(file, original).split(';');
    const after = levelStringOf('.gmd', Buffer.from(gmd)).split(';');
    expect(after).toHaveLength(before.length);
    const differing = before.findIndex(
      (record, i) => record !== after[i] && canonical(record) !== canonical(after[i]),
    );
    expect(after[differing]).toBe(before[differing]);

    const details = file.endsWith('.gmd') ? detailsOf(original.toString()) : [];
    expect(detailsOf(gmd)).toEqual(expect.arrayContaining(details));
  },
);
