import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createWorld, TickworkError } from 'tickwork';
import {
  CustomWall,
  enableAccurateMockPlayers,
  Palette,
  Player,
  PolyLayer,
  PolyNode,
  PolyWall,
  polyWall,
  Pulse,
  rgba,
  Rules,
  WallShape,
} from 'tickwork/hexagon';
import { loadLua } from 'tickwork/script/lua';
import { polyWallLibrary, sliderLibrary } from '../../packages/hexagon/src/polywall/lua/index.ts';
import { tickwork } from '../support/command.ts';
import { corpus, hexagonPacks } from '../support/paths.ts';

const read = (name) =>
  corpus ? JSON.parse(readFileSync(`${corpus}/hexagon/${name}`, 'utf8')) : {};
const { scenarios = [], hostDefaults } = read('polywall.json');
const { cases: sliderCases = [] } = read('sliders.json');
const runtime = await loadLua();

function setHost(world, host) {
  const { spawnDistance, speedMultDM, radiusMin, pulse, pulseMin, beatPulse } = host;
  const rules = { wallSpawnDistance: spawnDistance, speedMult: speedMultDM, radiusMin, pulseMin };
  Object.assign(world.resource(Rules), rules);
  Object.assign(world.resource(Pulse), { value: pulse, beat: beatPulse });
  world.resource(Player).angle = host.playerAngle;
  world.resource(Palette).main = rgba(...host.mainColor);
}

const paint = ['red', 'green', 'blue', 'alpha', 'pol', 'cart', 'col'];
const pivot = [...paint, 'originAngle', 'extentAngle', 'offset'];
const wall = ['thickness', 'speed', 'position', ...pivot, 'originLimit', 'extentLimit'];
const mock = ['angle', 'offset', 'distance', 'height', 'width', ...paint];

/** What follows the depth in a call of the library is an object of options here. */
const options = { sWall: wall, nWall: wall, dWall: wall, pivotCap: pivot, create: mock };

const change = (values) => (corner) => void Object.assign(corner, values(corner));

const functions = {
  const: (value) => () => value,
  twist: (k) => change(({ radius, angle }) => ({ angle: angle + k * radius })),
  scaleR: (k) => change(({ radius }) => ({ radius: radius * k })),
  affine: (sx, sy, dx, dy) => change(({ x, y }) => ({ x: x * sx + dx, y: y * sy + dy })),
  invert: () => change((c) => ({ red: 255 - c.red, green: 255 - c.green, blue: 255 - c.blue })),
  coords: () => change((c) => ({ red: c.radius, green: c.angle, blue: c.x, alpha: c.y })),
};

function typedDriver(world) {
  const named = { root: polyWall(world).new() };
  const step = (part, key) => (part instanceof PolyWall && key >= 0 ? part.at(+key) : part[key]);
  const decode = (arg) => (arg?.fn ? functions[arg.fn](...(arg.with ?? [])) : (arg ?? undefined));
  return {
    named,
    global: (name) => ({ enableAccurateMockPlayers })[name](world),
    call({ on, call, args = [], as, key }) {
      let values = key ? [named[key]] : args.map(decode);
      if (options[call]) {
        const entries = options[call].map((name, index) => [name, values[index + 1]]);
        values = [values[0], Object.fromEntries(entries)];
      }
      const target = on.split('.').reduce(step, named);
      const result = target[call](...values);
      if (as) named[as] = result;
      return [result].flat();
    },
  };
}

/** A recorded argument as Lua source. */
function inLua(value) {
  if (!value?.fn) return value === null ? 'nil' : JSON.stringify(value);
  const [a, b, c, d] = value.with ?? [];
  return {
    const: `function() return ${a} end`,
    twist: `function(r, a) return r, a + ${a} * r end`,
    scaleR: `function(r, a) return r * ${a}, a end`,
    affine: `function(x, y) return x * ${a} + ${c}, y * ${b} + ${d} end`,
    invert: 'function(r, g, b, a) return 255 - r, 255 - g, 255 - b, a end',
    coords: 'function(r, g, b, a, ...) return ... end',
    counter: 'function() calls = calls + 1 end',
    square: 'function(x) return x * x end',
    half: 'function(x) return x / 2 end',
  }[value.fn];
}

function luaDriver(world) {
  const lua = runtime.create();
  polyWallLibrary.run({ world, lua });
  lua.run('root = PolyWall:new()', 'scenario');
  // The root is the newest layer of walls.
  const root = world.query(PolyLayer, WallShape).entities.at(-1);
  const named = { root: new PolyWall({ world, entity: world.entityOf(root) }) };
  return {
    named,
    global: (name) => lua.call(name),
    call({ on, call, args = [], as, key }) {
      const target = on.replaceAll(/\.(\d+)/g, '[$1]');
      const source = `${target}:${call}(${key ? `${key}Key` : args.map(inLua)})`;
      if (!as) return lua.run(`return ${source}`, 'scenario');
      const [handle] = lua.run(`${as}, ${as}Key = ${source}; return ${as}Key.K`, 'scenario');
      const nodes = world.query(PolyNode).entities;
      const id = nodes.find((each) => world.get(each, PolyNode).quad === handle);
      named[as] = { entity: world.entityOf(id) };
      return [];
    },
  };
}

function* describeLayer(world, layer, path, named) {
  for (const [kind, members] of Object.entries({ wall: layer.W, mock: layer.P.W })) {
    for (const member of members) {
      const quad = world.get(member.handle, CustomWall);
      yield {
        layer: path,
        kind,
        name: Object.keys(named).find((name) => named[name]?.entity === member.entity),
        collision: member.collides,
        deadly: member.deadly,
        position: member.position?.get(),
        xy: [0, 1, 2, 3].flatMap((vertex) => [quad[`x${vertex}`], quad[`y${vertex}`]]),
        colors: [0, 1, 2, 3].map((vertex) => quad[`color${vertex}`]),
        handle: member.handle,
      };
    }
  }
  for (const [index, sublayer] of layer.L) {
    yield* describeLayer(world, sublayer, `${path}.${index}`, named);
  }
}

function close(value) {
  if (Array.isArray(value)) return value.map(close);
  // Nine digits allow a difference of half of 1e-9.
  if (typeof value !== 'number') return value ?? undefined;
  return expect.closeTo(value, 9);
}

const anyNumber = expect.any(Number);

/** A custom wall is clear and of no size until it is written, and holds its colours as bytes. */
function expectedMember({ xy, rgba: channels, position, handle, deadly, ...rest }) {
  return {
    ...rest,
    // The library leaves a mock player the flag of the wall whose handle it takes.
    deadly: deadly && rest.collision,
    position: close(position),
    xy: close(xy ?? Array(8).fill(0)),
    colors: [0, 4, 8, 12].map((at) => (channels ? rgba(...channels.slice(at, at + 4)) : 0)),
    handle: handle ?? anyNumber,
  };
}

/** Three plain slips of the library, where its manual is followed instead. */
const byTheManual = {
  'defect: wall()': ([call]) => [
    { ...call, throws: false },
    { snapshot: [{ layer: 'root', kind: 'wall', collision: true, deadly: false, position: 1600 }] },
  ],
  'defect: template at depth 2': (calls) =>
    calls.with(calls.length - 1, { ...calls.at(-1), throws: false, returns: [40] }),
  'defect: cartfreeze acts on the polar slot'(calls) {
    const [member] = calls.at(-1).snapshot;
    return calls.with(calls.length - 1, {
      snapshot: [{ ...member, xy: member.xy.map((each) => 2 * each) }],
    });
  },
};

function expectMembers(world, { named }, snapshot, isSorted) {
  const members = [...describeLayer(world, named.root, 'root', named)];
  // New handles count down here and up in the recording. Once sorted, their order is the same.
  const ranks = members.map(({ handle }) => handle).toSorted((a, b) => (isSorted ? a - b : b - a));
  for (const member of members) member.handle = ranks.indexOf(member.handle) + 1;
  expect(members).toEqual(snapshot.map(expectedMember));
}

const expectRefusal = (driver, op) => expect(() => driver.call(op)).toThrow(TickworkError);
const expectResults = (driver, op) => expect(driver.call(op)).toEqual(close(op.returns));

function expectScenario(world, driver, { name, calls }) {
  let host = hostDefaults;
  let isSorted = false;
  setHost(world, host);
  for (const op of byTheManual[name]?.(calls) ?? calls) {
    isSorted ||= op.call === 'sort';
    if (op.host) setHost(world, (host = { ...host, ...op.host }));
    else if (op.global) driver.global(op.global);
    else if (op.snapshot) expectMembers(world, driver, op.snapshot, isSorted);
    else if (op.throws) expectRefusal(driver, op);
    else if (op.returns) expectResults(driver, op);
    else for (let left = op.times ?? 1; left > 0; left--) driver.call(op);
  }
}

describe.skipIf(!corpus)('recorded outputs of the original PolyWall library', () => {
  test('there are 23 scenarios, eight of them quirks', () => {
    expect([scenarios.length, scenarios.filter((each) => each.quirk).length]).toEqual([23, 8]);
  });

  describe.each(Object.entries({ TypeScript: typedDriver, Lua: luaDriver }))('%s', (_, driver) => {
    test.each(scenarios)('$name', (scenario) => {
      const world = createWorld();
      expectScenario(world, driver(world), scenario);
    });
  });
});

describe.skipIf(!corpus)('recorded outputs of the original slider library, in Lua', () => {
  // The two quirks are held to the manual in sliders.test.ts.
  test.each(sliderCases.filter((each) => !each.quirk))('$type: $name', (recorded) => {
    const lua = runtime.create();
    sliderLibrary.run({ world: createWorld(), lua });
    const run = (source) => lua.run(source, 'case');
    const readings = () => run('return slider:getValue(), calls');
    run(`calls = 0; slider = ${recorded.type}:new(${recorded.args.map(inLua)})`);
    const [actual, expected] = [[readings()], [[recorded.initialValue, 0]]];
    for (const { call, args, returns, steps = [], method = 'step', ...op } of recorded.ops) {
      const returned = call && run(`return slider:${call}(${args.map(inLua)})`);
      actual.push(returns && returned);
      expected.push(returns);
      steps.forEach((frames, index) => {
        run(`slider:${method}(${frames})`);
        actual.push(readings());
        expected.push([op.values[index], op.callbacks[index]]);
      });
    }
    expect(actual).toEqual(close(expected));
  });
});

describe.skipIf(!hexagonPacks)('real levels that use both libraries', () => {
  const ticks = 60 * 240;

  test.each(['adrenaline', 'tunnel'])(
    '%s runs for a minute, invincible',
    { timeout: 300_000 },
    (name) => {
      const level = `${hexagonPacks}/pack_anniversary/Levels/${name}.json`;
      const { results } = tickwork(['run', level, '--invincible', '--json', '--ticks', `${ticks}`]);
      expect(results).toMatchObject([{ ticks, errors: [] }]);
    },
  );
});
