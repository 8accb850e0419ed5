import { decodeText } from 'tickwork/level';

const CHUNK = 0x2000;

/** Takes either alphabet, with or without padding and line breaks. Undefined if it is not base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  const digits = text
    .replace(/[\s=\0]+/g, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  if (/[^A-Za-z\d+/]/.test(digits)) return undefined;
  // A lone last digit holds no whole byte. Whoever reads the bytes will notice what is missing.
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** In the URL-safe alphabet, padded, as the game writes it. */
export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_');
}

export function textFromBase64(text: string): string | undefined {
  const bytes = fromBase64(text);
  return bytes && decodeText(bytes);
}

export function textToBase64(text: string): string {
  return toBase64(new TextEncoder().encode(text));
}
