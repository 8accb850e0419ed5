import { loadLua } from 'tickwork/script/lua';
import { createScheme } from 'tickwork/script/scheme';
import { compare, printTable } from './harness.ts';

const LUA = `
function idle() end
function callHost() for i = 1, 1e5 do host(i, 2, 3) end end
function count() local sum = 0 for i = 1, 1e6 do sum = sum + i % 7 end return sum end`;

const SCHEME = `
(define marks (make-list 32768 #f))
(define (look i) (list-ref marks (modulo (* i 7919) 32768)))
(define (clear) (map (lambda (mark) (if (boolean? mark) #f mark)) marks))
(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))`;

function repeat(count: number, job: (index: number) => unknown): void {
  for (let i = 0; i < count; i++) job(i);
}

export default async function scripts(): Promise<void> {
  const start = performance.now();
  const runtime = await loadLua();
  const loading = performance.now() - start;
  const lua = runtime.create();
  lua.define({ host: () => 1 });
  lua.run(LUA, 'bench.lua');
  const scheme = createScheme();
  scheme.run(SCHEME, 'bench.scm');

  const timings = await compare(
    [
      { name: 'Lua: a new state', run: () => runtime.create() },
      { name: 'Lua: 100,000 calls to the host', run: () => lua.call('callHost') },
      { name: 'Lua: 10,000 calls from the host', run: () => repeat(1e4, () => lua.call('idle')) },
      { name: 'Lua: 1,000,000 turns of a loop', run: () => lua.call('count') },
      { name: 'Scheme: a new environment', run: () => createScheme() },
      {
        name: 'Scheme: 10,000 look-ups in a list of 32,768',
        run: () => repeat(1e4, (i) => scheme.call('look', i)),
      },
      { name: 'Scheme: a map over that list', run: () => scheme.call('clear') },
      { name: 'Scheme: (fib 25)', run: () => scheme.call('fib', 25) },
    ],
    { rounds: 15 },
  );
  printTable('Scripts', [
    { Work: 'Lua: loading the interpreter, once', ms: loading },
    ...timings.map(({ name, ms }) => ({ Work: name, ms })),
  ]);

  for (let made = 1; made <= 1000; made++) {
    runtime.create().run('text = ("x"):rep(1e6)', 'bench.lua');
    if (made !== 100 && made !== 1000) continue;
    console.log(`After ${made} states: ${Math.round(process.memoryUsage().rss / 1e6)} MB`);
  }
}
