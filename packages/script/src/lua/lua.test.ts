import { createRandom } from 'tickwork';
import { Handle, ScriptError } from '../index.ts';
import { isLuaFunction, loadLua, several } from './index.ts';
import { describe, expect, test } from 'vitest';

const runtime = await loadLua();
const evaluate = (source, options?) => runtime.create().run(source, 'level.lua', options);

describe('values', () => {
  test('plain data crosses both ways', () => {
    const lua = runtime.create();
    const data = { list: [1.5, 'två', true, []], 7: 'seven', text: 'a\0b'.repeat(900) };
    lua.set('deep.data', data);
    expect(lua.get('deep.data')).toEqual(data);
    expect(lua.run('return deep.data[7], #deep.data.list, nil', 'a')).toEqual([
      'seven',
      4,
      undefined,
    ]);
    expect(lua.get('deep.none.at.all')).toBeUndefined();
  });

  test('no other object gets in, and no table reaches a prototype', () => {
    const lua = runtime.create();
    expect(() => lua.set('map', new Map())).toThrow('A Map cannot go into Lua');
    const [table] = lua.run('return { __proto__ = { polluted = 1 } }', 'a');
    expect([table.polluted, table.constructor, Object.keys(table)]).toEqual([
      undefined,
      undefined,
      ['__proto__'],
    ]);
    expect(() => lua.run('local t = {} t.t = t return t', 'a')).toThrow('a table holds itself');
  });

  test('the host keeps functions and calls them later', () => {
    const lua = runtime.create();
    const kept = [];
    lua.define({ keep: (callback) => void kept.push(callback), pair: () => several(1, 'b') });
    lua.run('local function f(x) return x * 2, pair() end keep(f) keep(f) collectgarbage()', 'a');
    expect(isLuaFunction(kept[0]) && kept[0] === kept[1]).toBe(true);
    expect(lua.functionOf(kept[0].id).callForAll(4)).toEqual([8, 1, 'b']);
    expect(lua.call('absent')).toBeUndefined();
    kept[0].release();
    expect(() => kept[0].call()).toThrow('released');
  });

  test('a host function calls back into a coroutine that called it', () => {
    const lua = runtime.create();
    lua.define({ twice: (f, x) => f.call(f.call(x)) });
    const source = `return coroutine.wrap(function()
      coroutine.yield(twice(function(x) return x + 1 end, 5)) end)()`;
    expect(lua.run(source, 'a')).toEqual([7]);
  });

  test('handles compare equal, serve as keys, and have methods and fields', () => {
    const lua = runtime.create();
    const sizes = { 3: 30 };
    lua.define({ wall: (id) => new Handle('wall', id) });
    lua.defineKind('wall', {
      methods: { id: (self) => self.id },
      get: (self) => sizes[self.id],
      set: (self, _, value) => (sizes[self.id] = value),
    });
    const source = `local w = wall(3) w.size = w.size + 1
      return w == wall(3), w == wall(4), ({ [w] = 'x' })[wall(3)], w:id(), w.size, w`;
    expect(lua.run(source, 'a')).toEqual([true, false, 'x', 3, 31, new Handle('wall', 3)]);
  });
});

describe('errors', () => {
  test.each([
    ['\nx = = 1', /^level.lua:2: unexpected symbol/],
    ['\n\nlocal x = nil + 1', /^level.lua:3: attempt to perform arithmetic/],
    ['\nerror("plain", 0)', /^level.lua:2: plain$/],
    ['\nerror({})', /^level.lua:2: an error was raised without a message/],
    ['\nrefuse()', /^level.lua:2: no such stone$/],
    ['\ntable.insert(nil, 1)', /^level.lua:2: bad argument #1/],
    ['\nloadstring("error(1 .. 2)")()', /^level.lua:2: \[string .*:1: 12/],
    ['local function f() return 1 + f() end\nf()', /^level.lua:1: stack overflow/],
    ['local function f() string.gsub("a", ".", f) end f()', /stack overflow/],
    [`return ${'('.repeat(5000)}1`, /overflow|too many/],
  ])('%#: is placed, and the state lives on', (source, message) => {
    const lua = runtime.create();
    lua.define({
      refuse() {
        throw new Error('no such stone');
      },
    });
    expect(() => lua.run(source, 'level.lua')).toThrow(message);
    expect(lua.run('return 1', 'a')).toEqual([1]);
  });

  test('a long file name is given whole, also from a nested run', () => {
    const lua = runtime.create();
    const file = `${'folder/'.repeat(20)}library.lua`;
    lua.define({ include: () => lua.run('\n\nerror("deep")', file) });
    expect(() => lua.run('include()', 'a')).toThrow(new ScriptError('deep', { file, line: 3 }));
  });
});

test('damaged source gives only script errors', () => {
  const source = String.raw`local function f(a, ...) --[=[ c ]=] for k, v in { %a, 0x1f, [[s]] } do
    repeat goto on ::on:: until arg.n or "\q" .. 1e2 end return 'x' end if f then f(1) end -- c`;
  const words = source.match(/\w+|\s+|./g);
  const random = createRandom(1);
  const lua = runtime.create();
  const outcomes = new Set();
  for (let run = 0; run < 500; run++) {
    const damaged = words.slice(0, run % 5 ? undefined : random.integer(1, words.length));
    damaged[random.integer(0, damaged.length - 1)] = random.pick(words);
    try {
      lua.compile(damaged.join(''), 'level.lua', { lua4: true });
      outcomes.add('compiled');
    } catch (error) {
      outcomes.add(`${error.name} in ${error.place?.file}`);
    }
  }
  expect(outcomes).toEqual(new Set(['compiled', 'ScriptError in level.lua']));
  expect(() => lua.run(' '.repeat(5e6), 'long.lua')).toThrow('long.lua:1: the script is longer');
});

describe('the sandbox', () => {
  test('has no way out', () => {
    const [found] = evaluate(
      'return { io, os, debug, package, require, dofile, loadfile, string.dump }',
    );
    expect(found).toEqual([]);
    expect(evaluate('return load("\\27Lua", "x", "b")')[1]).toMatch('binary chunk');
  });

  test.each([
    'while true do end',
    'while true do pcall(function() while true do end end) end',
    'xpcall(error, function() while true do end end)',
    'while true do coroutine.resume(coroutine.create(function() while true do end end)) end',
    'setmetatable({}, { __gc = function() while true do end end }) collectgarbage()',
    'string.find(("a"):rep(60), ("a*"):rep(30) .. "b")',
    'string.rep("", 1e15)',
    'table.move({}, 1, 1e15, 2)',
    'local s = ("x"):rep(1e6) while true do local t = s .. "y" end',
    'while true do math.random() end',
    'for i = 1, 1000 do pcall(error) end',
    'local t = {} for i = 1, 40 do t = { t, t } end take(t)',
  ])('stops %s', (source) => {
    const lua = runtime.create({ budget: 1e6 });
    lua.define({ take() {} });
    expect(() => lua.run(`local a = 1\n${source}`, 'level.lua')).toThrow(
      /^level.lua:2: .* 1000000 steps/,
    );
    expect(lua.stopped).toBe(true);
    expect(() => lua.get('x')).toThrow('steps');
  });

  test('gives each call a budget of its own', () => {
    const lua = runtime.create({ budget: 1e5 });
    lua.run('function work() for i = 1, 2e4 do end return 1 end', 'a');
    for (let i = 0; i < 50; i++) expect(lua.call('work')).toBe(1);
  });

  test.each([
    'local s = "x" while true do s = s .. s end',
    'local t = {} while true do pcall(function() t[#t + 1] = ("x"):rep(1e5) end) end',
    'string.rep("x", 1e9)',
  ])('stops the memory bomb %s', (source) => {
    const lua = runtime.create({ memory: 24 << 20 });
    expect(() => lua.run(source, 'level.lua')).toThrow(/^level.lua:1: .* 24 MB/);
    expect(lua.memory).toBeLessThanOrEqual(24 << 20);
  });
});

describe('older Luas', () => {
  test.each([
    ['6 / 2 .. "," .. tostring(2 ^ 4) .. "," .. 0.5', '3,16,0.5'],
    ['("%d %5.1f %x"):format(3.7, 2, 255.9)', '3   2.0 ff'],
    ['("abcdef"):sub(2.5, 9 / 2) .. ("x"):rep(2.2)', 'bcdxx'],
    ['4294967296 * 4294967296 * 2', 2 ** 65],
    ['1 % 0', NaN],
    ['(function(...) return arg.n + arg[2] end)(5, 6, nil)', 9],
    ['(function(...) local arg = { ... } return #arg end)(5, 6)', 2],
    ['"\\q\\65\\x41\\\\" .. [[\\q 1]] -- "', 'qAA\\\\q 1'],
    ['table.getn({ unpack({ 1, 2 }) }) + math.mod(7, 4) + math.pow(2, 3)', 13],
    ['math.atan2(1, 0)', Math.PI / 2],
    ['loadstring("return ...")(4)', 4],
    ['setfenv(function() return x end, { x = 8 })() + (x or 0)', 8],
    ['(function() setfenv(1, { y = 2 }) return y end)()', 2],
    [
      'bit.bor(bit.lshift(1, 31), 1, 2) .. bit.tohex(bit.ror(1, 4)) .. bit.arshift(-8, 1)',
      '-214748364510000000-4',
    ],
    ['(("a"):gsub("a", "%.%0%%"))', '.a%'],
    ['(function(t) table.insert(t, 3, "c") return table.remove(t, 9) or t[3] end)({})', 'c'],
    ['(function(goto) goto done ::done:: return goto + 0x10 + 1e1 end)(1)', 27],
  ])('%s', (source, expected) => {
    expect(evaluate(`return ${source}`)[0]).toBe(expected);
  });

  test('Lua 4 is an option', () => {
    const source = `local n, sum = 7, 0
      local function add(x) sum = sum + x end
      for k, v in { a = 1, b = 2 } do
        %add(v * %n % 4)
      end
      for _, v in ipairs({ 10 }) do add(v) end
      local t = { 0 }
      t.true = n
      %t[1] = 100 local function f() %t[1] = %t[1] + t['true'] %n end
      f()
      return sum + t[1]`;
    expect(evaluate(source, { lua4: true })).toEqual([115]);
    expect(() => evaluate(source)).toThrow(ScriptError);
  });
});

describe('determinism', () => {
  test('order, addresses and collection repeat, whatever ran before', () => {
    const source = `local t, seen, weak = {}, {}, setmetatable({}, { __mode = 'k' })
      for i = 1, 50 do t['k' .. i], t[{}], t[function() return i end] = i, -i, i + 0.5 end
      for i = 1, 5000 do weak[{}] = i end
      for k, v in pairs(t) do seen[#seen + 1] = tostring(k) .. v end
      return table.concat(seen), collectgarbage('count'), select(2, next(weak))`;
    const first = evaluate(source);
    evaluate('t = {} for i = 1, 999 do t[i] = {} end');
    expect(evaluate(source)).toEqual(first);
  });

  test('math.random draws from the given generator', () => {
    const expected = createRandom(5);
    const lua = runtime.create({ random: createRandom(5) });
    expect(
      lua.run('math.randomseed(9) return math.random(), math.random(6), math.random(-3, 3)', 'a'),
    ).toEqual([expected.next(), expected.integer(1, 6), expected.integer(-3, 3)]);
  });
});
