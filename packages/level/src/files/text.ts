import { FileError } from 'tickwork';

const PEEKED_BYTES = 4096;

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  // Without a mark, UTF-16 gives itself away by the zero half of each ASCII character.
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

/** What Windows-1252 has in place of Latin-1's control codes, 0x80 to 0x9f. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and failing those Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Some releases of Node decode this label as Latin-1, unlike browsers.
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
  }
}

/** The start of a file as text, without leading space: enough to tell its format. */
export function peekText(bytes: Uint8Array, length = PEEKED_BYTES): string {
  const decoder = new TextDecoder(wideEncodingOf(bytes) ?? 'utf-8');
  return decoder.decode(bytes.subarray(0, length)).trimStart();
}

/** Western text has few accents in a row, and none of UTF-8's pairs. Other code pages do. */
const NOT_WESTERN = /[^\0-\x7f]{4}|[ÂÃ][^\0-\x7fÀ-ÿ]/;

/** As `decodeText`, but refuses a file whose code page it would have to guess. */
export function decodeFile(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  // Only a one-byte code page gives as many characters as there are bytes.
  const doubtful = text.length === bytes.length ? NOT_WESTERN.exec(text) : null;
  if (!doubtful) return text;
  const line = text.slice(0, doubtful.index).split('\n').length;
  throw new FileError(
    `Line ${line} is not in UTF-8, and its encoding cannot be told. Save the file as UTF-8.`,
  );
}
