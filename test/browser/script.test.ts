import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CONTENT_POLICY } from '../../apps/cli/src/content-policy.ts';
import { collectErrors, launchBrowser, serveFixture } from '../support/browser.ts';
import { lua, scheme } from './fixtures/script/trials.ts';

let site, browser, page, errors;
const requests = [];

beforeAll(async () => {
  const headers = { 'Content-Security-Policy': CONTENT_POLICY };
  site = await serveFixture(join(import.meta.dirname, 'fixtures/script'), {
    headers,
    minify: true,
  });
  browser = await launchBrowser();
  page = await browser.newPage();
  errors = collectErrors(page);
  page.on('request', (request) => requests.push(request.url()));
  const response = await page.goto(site.url);
  if (!response.headers()['content-security-policy']) throw new Error('The page has no policy.');
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

const inPage = (name, argument) =>
  page.evaluate(([name, argument]) => window.trials[name](argument), [name, argument]);

test('the interpreter is fetched when first needed, once, and from the site itself', async () => {
  const fetched = () => requests.filter((url) => url.endsWith('.wasm')).length;
  expect(fetched()).toBe(0);
  expect([await inPage('lua', 'return 1'), await inPage('lua', 'return 2')]).toEqual([[1], [2]]);
  expect(fetched()).toBe(1);
  expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
});

test.each([
  ['lua', 'while true do pcall(function() while true do end end) end', /level.lua:1: .* steps/],
  ['lua', 'local s = "x"\nwhile true do s = s .. s end', /level.lua:2: .* 32 MB/],
  ['lua', 'local function f() string.gsub("a", ".", f) end f()', /stack overflow/],
  ['scheme', '(let loop () (loop))', /level.scm:1: .* steps/],
  ['scheme', '(do ((l 0 (cons l l))) (#f))', /level.scm:1: .* 8 MB/],
  ['scheme', '(define (f) (+ 1 (f))) (f)', /level.scm:1: the recursion is too deep/],
])('%s: %s stops as it does in Node', async (language, source, message) => {
  const result = await inPage(language, source);
  expect(result).toMatch(message);
  expect(result).toBe(await { lua, scheme }[language](source));
});

test('Lua gives the same bits as in Node', async () => {
  const source = `local t, out = {}, {}
    for i = 1, 500 do
      local x = math.random() * 100
      t['k' .. i], t[{}] = math.sin(x) + math.cos(x) * math.tan(x), x ^ 1.37 + math.exp(-x) + math.log(x)
    end
    for k, v in pairs(t) do out[#out + 1] = ('%s %a'):format(k, v) end
    return #out, table.concat(out), collectgarbage('count')`;
  const result = await inPage('lua', source);
  expect(result[0]).toBe(1000);
  expect(result).toEqual(await lua(source));
});

test('Scheme gives the same bits as in Node', async () => {
  const source = '(sort (map (lambda (i) (+ (sin i) (expt (random 9.5) 1.37))) (iota 500)) <)';
  const result = await inPage('scheme', source);
  expect(result.split(' ')).toHaveLength(500);
  expect(result).toBe(scheme(source));
});

test('the page outlives hundreds of states, and has had no error', async () => {
  expect(await inPage('churn', 300)).toBe(300);
  expect(errors).toEqual([]);
});
