import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import sirv from 'sirv';
import { build } from 'vite';
import { ensureBrowser } from './find-browser.ts';
import { root as repository, scratchFolder } from './paths.ts';

/** Only the last such flag counts, so it repeats those of Playwright's that matter here. */
const UNWANTED = [
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  // The browser's own interface takes a second to start in each window, though nobody sees it.
  'InitialWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

/** A headless browser that draws WebGL in software, so that pixels do not depend on the GPU. */
export async function launchBrowser(args = []) {
  const drawing = [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    '--disable-gpu-rasterization',
  ];
  return chromium.launch({
    executablePath: await ensureBrowser(),
    args: [...drawing, '--disable-quic', `--disable-features=${UNWANTED}`, ...args],
  });
}

/** Runs in a page. It then gets ten frames a second, and the synthesiser never answers. */
function spareProcessor() {
  const [ask, later] = [requestAnimationFrame, setTimeout];
  const waiting = new Map();
  let [last, isAsking] = [0, false];
  const runFrame = (time) => {
    isAsking = false;
    for (const [id, callback] of Array.from(waiting)) if (waiting.delete(id)) callback(time);
  };
  globalThis.requestAnimationFrame = (callback) => {
    if (!isAsking) later(() => ask(runFrame), 80);
    isAsking = true;
    waiting.set(++last, callback);
    return last;
  };
  globalThis.cancelAnimationFrame = (id) => void waiting.delete(id);
  globalThis.Worker = class extends EventTarget {
    postMessage() {}
    terminate() {}
  };
}

/**
 * For tests of an app's behaviour. Drawing in software and synthesising songs would each take a
 * whole core for as long as a page is open.
 */
export async function launchThriftyBrowser(args = []) {
  const browser = await launchBrowser(args);
  const newContext = browser.newContext.bind(browser);
  browser.newContext = async (options) => {
    const context = await newContext(options);
    await context.addInitScript(spareProcessor);
    return context;
  };
  return browser;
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
