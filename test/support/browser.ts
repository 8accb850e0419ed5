import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import sirv from 'sirv';
import { build } from 'vite';
import { ensureBrowser } from './find-browser.ts';
import { root as repository, scratchFolder } from './paths.ts';

/** A headless browser that draws WebGL in software, so that pixels do not depend on the GPU. */
export async function launchBrowser(args = []) {
  return chromium.launch({
    executablePath: await ensureBrowser(),
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', ...args],
  });
}

/** Builds the `index.html` in a folder, and serves it on loopback until `close` is called. */
export async function serveFixture(root, { minify = false, headers = {} } = {}) {
  const outDir = scratchFolder();
  await build({
    root,
    configFile: join(repository, 'vite.config.ts'),
    logLevel: 'error',
    build: { outDir, emptyOutDir: true, minify },
  });
  const server = createServer(
    sirv(outDir, { setHeaders: (response) => response.setHeaders(new Headers(headers)) }),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The errors that a page throws or logs from now on. */
export function collectErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  return errors;
}

/** What a page or an element shows now. Colours are `[red, green, blue]`, from the top left. */
export async function screenshot(target, options = {}) {
  const { width, height, data } = PNG.sync.read(await target.screenshot(options));
  const at = (x, y) => {
    const start = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [data[start], data[start + 1], data[start + 2]];
  };
  /** How many pixels pass a test, and the box round them. */
  const find = (passes) => {
    const found = { count: 0, left: width, top: height, right: 0, bottom: 0 };
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!passes(at(x, y), x, y)) continue;
        found.count++;
        found.left = Math.min(found.left, x);
        found.top = Math.min(found.top, y);
        found.right = Math.max(found.right, x + 1);
        found.bottom = Math.max(found.bottom, y + 1);
      }
    }
    return found;
  };
  return { width, height, data, at, find };
}

/** Whether no part of two colours differs by more than `tolerance`. */
export function isNear(color, expected, tolerance = 3) {
  return color.every((level, index) => Math.abs(level - expected[index]) <= tolerance);
}
