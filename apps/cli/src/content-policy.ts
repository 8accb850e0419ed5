/** Pages run only their own code. */
function policy(fetchFrom: string): string {
  return [
    "default-src 'self'",
    // Lua is WebAssembly. This allows compiling that, and still no `eval`.
    "script-src 'self' 'wasm-unsafe-eval'",
    "img-src 'self' data: blob:",
    "media-src 'self' data: blob:",
    `connect-src ${fetchFrom} data: blob:`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** For an app on the user's own machine, which may fetch a level or reach a server anywhere. */
export const CONTENT_POLICY = policy('*');

/** For the pages of a sharing server, which talk to it alone. */
export const SITE_POLICY = policy("'self'");
