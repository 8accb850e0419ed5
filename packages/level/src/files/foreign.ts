import { peekText } from './text.ts';

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^.PNG/s, 'a PNG picture'],
  [/^.{6}(JFIF|Exif)/s, 'a JPEG picture'],
  [/^GIF8/, 'a GIF picture'],
  [/^%PDF/, 'a PDF document'],
  [/^(ID3|OggS|fLaC|RIFF.{4}WAVE)/s, 'a sound file'],
  [/^PK/, 'a zip archive'],
  [/^(GDR|SLC3)/, 'a recording'],
  [/^<(!doctype )?html/i, 'a web page'],
  [/^</, 'an XML document'],
];

/** A guess at what a file that nobody reads is, to put in the error. */
export function describeForeign(bytes: Uint8Array): string {
  const text = peekText(bytes);
  const raw = String.fromCharCode(...bytes.subarray(0, 16));
  const match = SIGNATURES.find(([signature]) => signature.test(raw) || signature.test(text));
  if (match) return match[1];
  return /[^\P{Cc}\s]/u.test(text) ? 'binary data of an unknown kind' : 'text of an unknown kind';
}

/** Whether the bytes start as a zip archive does. */
export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}
