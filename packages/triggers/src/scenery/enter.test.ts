import { describe, expect, test } from 'vitest';
import {
  Box,
  EnterEffects,
  Entering,
  Entrances,
  Paint,
  setChannel,
  VisibilityLink,
} from 'tickwork/scene';
import {
  enterFade,
  enterMove,
  enterPreset,
  enterRotate,
  enterScale,
  enterTint,
  stopEnter,
} from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

const SCREEN = new Box().around(0, 0, 240, 160);

function setUp(...fired) {
  const rig = createRig();
  rig.fire(...fired);
  /** How a new sprite in group 1 is drawn, with `x` and `y` measured from its own place. */
  const look = (x, { y = 50, entering, part = 'base', reach = 0 } = {}) => {
    const id = rig.object({ x, y }, 1);
    if (entering) rig.world.add(id, Entering(entering));
    const usher = rig.world.service(Entrances).aim(SCREEN);
    const pose = usher.place(id, rig.poseOf(id), reach);
    const paint = usher.color(part, new Paint().setColor(1, 0, 0));
    return { ...pose, ...paint, x: pose.x - x, y: pose.y - y };
  };
  return { ...rig, look };
}

const UNTOUCHED = near({ x: 0, y: 0, a: 1, d: 1, opacity: 1 });

describe('enterPreset', () => {
  test.each([
    ['none', { opacity: 1 }],
    ['fade', {}],
    ['below', { y: -50 }],
    ['above', { y: 50 }],
    ['left', { x: -50 }],
    ['right', { x: 50 }],
    ['grow', { a: 0.5, d: 0.5 }],
    ['shrink', { a: 1.375, d: 1.375 }],
    ['splitLeft', { x: -35.355, y: 35.355 }],
    ['splitRight', { x: 35.355, y: 35.355 }],
    ['split', { y: 50 }],
    ['cross', { y: -50 }],
  ])('%s is half done 35 units from either edge', (preset, change) => {
    const { look } = setUp(enterPreset({ preset }));
    const expected = near({ x: 0, y: 0, a: 1, d: 1, opacity: 0.5, ...change });
    expect([look(205), look(-205), look(170)]).toMatchObject([expected, expected, UNTOUCHED]);
  });

  test('a split goes down in the lower half, and a scatter differs by sprite', () => {
    expect(setUp(enterPreset({ preset: 'split' })).look(205, { y: -50 }).y).toBe(-50);
    const { look } = setUp(enterPreset({ preset: 'scatter' }));
    const [first, second] = [look(205), look(205)];
    expect(Math.hypot(first.x, first.y)).toBeCloseTo(50);
    expect(first.x).not.toBeCloseTo(second.x);
  });

  test('keeps to its side and its channel', () => {
    const { look } = setUp(enterPreset({ preset: 'above', when: 'exit', channel: 2 }));
    const entering = { channel: 2 };
    expect([look(-205, { entering }).y, look(205, { entering }).y, look(-205).y]).toEqual([
      50, 0, 0,
    ]);
  });

  test('a sprite can refuse the fade or the rest, and a wide one fades later', () => {
    const { look } = setUp(enterPreset({ preset: 'above' }));
    expect(look(205, { entering: { noFade: true } })).toMatchObject({ y: 50, opacity: 1 });
    expect(look(205, { entering: { noEffects: true } })).toMatchObject({ y: 0, opacity: 0.5 });
    expect(look(240, { reach: 85 })).toMatchObject(UNTOUCHED);
  });

  test('a visibility link spares its group the fade', () => {
    const { world, look } = setUp(enterPreset({ preset: 'fade' }));
    world.spawn(VisibilityLink({ group: 2 }));
    expect(look(205).opacity).toBe(0.5);
    world.spawn(VisibilityLink({ group: 1 }));
    expect(look(205).opacity).toBe(1);
  });
});

describe('custom effects', () => {
  const length = 100;

  test.each([
    [enterMove({ length, distance: 40, angle: 90, y: 9 }), { x: 20, y: 0 }],
    [enterMove({ length, distance: 40, byOffset: true, x: -10, y: 60 }), { x: -5, y: 30 }],
    [enterRotate({ length, degrees: 180 }), { a: 0, b: -1 }],
    [enterScale({ length, scaleX: 3 }), { a: 2, d: 0.5 }],
    [enterFade({ length, opacity: 0.2 }), { opacity: 0.6 }],
    [enterFade({ length, easing: 'easeIn' }), { opacity: 0.25 }],
    [enterTint({ length, tintChannel: 1, tint: 0.5 }), { red: 0.75, blue: 0.25 }],
    [enterTint({ length, useHsv: true, hsv: { hue: 240 } }), { red: 0, green: 1 }],
    [enterTint({ length, tintChannel: 1, parts: 'detail' }), { red: 1, blue: 0 }],
  ])('halfway along their length: %#', (effect, expected) => {
    const { world, look } = setUp(effect);
    setChannel(world, 1, { color: '#0000ff' });
    expect([look(190), look(140)]).toMatchObject([near(expected), UNTOUCHED]);
  });

  test('an offset moves both edges to the right', () => {
    const { look } = setUp(enterFade({ length, offset: 30 }));
    expect([look(220).opacity, look(-160).opacity]).toEqual([0.5, 0.5]);
  });

  test('a spread gives each sprite its own share', () => {
    const { look } = setUp(enterMove({ length, byOffset: true, y: 50, ySpread: 10 }));
    const rises = Array.from({ length: 50 }, () => look(240).y);
    expect(Math.min(...rises)).toSatisfy((least) => least >= 40 && least < 44);
    expect(Math.max(...rises)).toSatisfy((most) => most <= 60 && most > 56);
  });

  test('they add up, unless they share a kind and an id, and a preset ends them', () => {
    const rise = (y, effectId) => enterMove({ length, byOffset: true, y, effectId });
    const { look, fire } = setUp(rise(1, 0), rise(2, 0), rise(4, 7), rise(8, 7));
    expect(look(240)).toMatchObject({ y: 11, opacity: 1 });
    fire(enterPreset({ preset: 'none' }));
    expect(look(240)).toMatchObject(UNTOUCHED);
  });

  test('either switch of a sprite refuses a custom fade', () => {
    const { look } = setUp(enterFade({ length }));
    expect(look(190, { entering: { noFade: true } }).opacity).toBe(1);
    expect(look(190, { entering: { noEffects: true } }).opacity).toBe(1);
  });

  test('stopEnter ends them by id or by channel, and the usual preset returns', () => {
    const { world, look, fire } = setUp(
      enterScale({ length, scaleX: 2, effectId: 5 }),
      enterMove({ length, distance: 10 }),
    );
    world.resource(EnterEffects).usual = 'fade';
    fire(stopEnter({ effectId: 5, channel: 9 }), stopEnter({ channel: 9 }));
    expect(look(240)).toMatchObject({ a: 1, y: -10, opacity: 1 });
    fire(stopEnter({ when: 'enter' }));
    expect([look(240), look(-240)]).toMatchObject([{ y: 0, opacity: 0 }, { y: -10 }]);
  });

  test('a restore takes them back', () => {
    const { world, look, fire } = setUp();
    const before = world.snapshot();
    fire(enterFade({ length }));
    expect(look(190).opacity).toBe(0.5);
    world.restore(before);
    expect(look(190).opacity).toBe(1);
  });
});
