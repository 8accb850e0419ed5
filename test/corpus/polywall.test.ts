import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createWorld, TickworkError } from 'tickwork';
import {
  enableAccurateMockPlayers,
  PolyWall,
  polyWall,
} from '../../packages/hexagon/src/polywall/index.ts';
import { rgba } from '../../packages/hexagon/src/rules/color.ts';
import { CustomWall } from '../../packages/hexagon/src/rules/custom-walls.ts';
import { Palette, Player, Pulse, Rules } from '../../packages/hexagon/src/rules/state.ts';
import { corpus } from '../support/paths.ts';

const { scenarios, hostDefaults } = corpus
  ? JSON.parse(readFileSync(`${corpus}/hexagon/polywall.json`, 'utf8'))
  : { scenarios: [] };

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
  return typeof value === 'number' ? expect.closeTo(value, 9) : (value ?? undefined);
}

/** A custom wall is clear and of no size until it is written, and holds its colours as bytes. */
function expectedMember({ xy, rgba: channels, position, handle, deadly, ...rest }) {
  return {
    ...rest,
    // The library leaves a mock player the flag of the wall whose handle it takes.
    deadly: deadly && rest.collision,
    position: close(position),
    xy: close(xy ?? Array(8).fill(0)),
    colors: [0, 4, 8, 12].map((at) => (channels ? rgba(...channels.slice(at, at + 4)) : 0)),
    handle: handle ?? expect.any(Number),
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

  test.each(scenarios)('$name', (scenario) => {
    const world = createWorld();
    expectScenario(world, typedDriver(world), scenario);
  });
});
