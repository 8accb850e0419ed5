/** Pages may fetch a level from anywhere, but run only their own code. */
export const CONTENT_POLICY = [
  "default-src 'self'",
  // Lua is WebAssembly. This allows compiling that, and still no `eval`.
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' data: blob:",
  "media-src 'self' data: blob:",
  'connect-src * data: blob:',
  "object-src 'none'",
  "base-uri 'none'",
].join('; ');
