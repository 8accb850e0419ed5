import { describe, expect, test } from 'vitest';
import { durationHandles, durationLineOf } from '../properties/triggers/durations.ts';
import { openEditor } from '../testing/editor.ts';
import { cuesIn, positionOf } from './cues.ts';
import { beatsOf, guidesFor, rulingOf, withGuidelines } from './guides.ts';
import { freeName } from './library.ts';
import { routeIn } from './pacing.ts';
import { placeOn } from './route.ts';

const at = (type, x, options, more) => ({ type, x, y: 15, options, ...more });
const fast = at('quadrupleSpeedPortal', 400);
const warp = at('timeWarp', 1500, { scale: 0.5 });

describe('the route', () => {
  test('follows the portals as they are added and undone', async () => {
    const editor = await openEditor();
    const plain = routeIn(editor).placeAt(5).x;
    editor.doc.add([fast]);
    expect(routeIn(editor).placeAt(5).x).toBeGreaterThan(plain + 900);
    expect(routeIn(editor).timeAt(routeIn(editor).placeAt(5))).toBeCloseTo(5);
    editor.doc.undo();
    expect(routeIn(editor).placeAt(5).x).toBe(plain);
  });

  test('is not worked out again for an edit that cannot change it', async () => {
    const editor = await openEditor({ objects: [fast] });
    const route = routeIn(editor);
    editor.doc.add([at('block', 90)]);
    expect(routeIn(editor)).toBe(route);
  });
});

describe("a trigger's duration", () => {
  const move = at('move', 150, { duration: 4 }, { y: 200 });

  test('ends where the player is by then, through a portal and a time warp', async () => {
    const editor = await openEditor({ objects: [move, fast, warp, at('block', 9000)] });
    const world = await editor.kit.start(editor.doc.toLevel());
    const x = () => editor.kit.players(world)[0].x;
    while (x() < move.x) world.step();
    // A tick is a fixed share of a real second, of which a warp makes less of the game's.
    const route = routeIn(editor);
    const start = route.timeAt(move);
    world.step(Math.round(240 * (route.after(start, 4) - start)));
    const [end] = durationLineOf(editor, route, move).ends;
    expect(end.y).toBe(200);
    expect(end.x).toBeGreaterThan(warp.x);
    expect(Math.abs(end.x - x())).toBeLessThan(8);
  });

  test('is not drawn for one that is spawned', async () => {
    const editor = await openEditor();
    expect(
      durationLineOf(editor, routeIn(editor), { ...move, activation: { by: 'spawn' } }),
    ).toBeUndefined();
  });

  test('is set by dragging its end, one phase at a time', async () => {
    const pulse = at('pulse', 150, { fadeIn: 1, fadeOut: 1 });
    const editor = await openEditor({ objects: [pulse, fast] });
    const route = routeIn(editor);
    durationHandles(editor, 0)[1].drag(route.placeAt(route.timeAt(pulse) + 3.5));
    expect(editor.doc.get(0).options).toEqual({ fadeIn: 1, fadeOut: 2.5 });
  });
});

test('Song triggers take over their channel, and a prepared song waits for its own', async () => {
  const editor = await openEditor({
    settings: { song: 'A', songOffset: 3 },
    objects: [
      at('song', 100, { sound: 'B', prepare: true, speed: 12 }),
      at('song', 300, { sound: 'C', channel: 1 }),
      at('song', 600, { playPrepared: true }),
    ],
  });
  const [second, third] = [300, 600].map((x) => routeIn(editor).timeAt({ x, y: 0 }));
  const cues = cuesIn(editor);
  expect(cues).toMatchObject([
    { sound: 'A', from: 0, to: third, start: 3 },
    { sound: 'C', from: second, to: Infinity },
    { sound: 'B', from: third, rate: 2 },
  ]);
  expect([1, 9].map((time) => positionOf(cues[0], time, 60))).toEqual([4, undefined]);
  expect(positionOf({ ...cues[1], from: 0, start: 2, loop: true }, 11, 12)).toBe(3);
});

describe('beats', () => {
  const tempo = { bpm: 120, firstBeat: 0.25 };

  test("count from the song's offset", () => {
    expect(beatsOf(tempo, 10, 0, 1.5)).toEqual([0.25, 0.75, 1.25]);
  });

  test('the guides that are added rule a line at each one, at every speed', async () => {
    const editor = await openEditor({ objects: [fast, warp] });
    const [route, speeds] = [routeIn(editor), editor.editing.pacing.guideSpeeds];
    const lines = guidesFor(route, speeds, tempo, 1.1, 8, 0).flatMap((guide) => {
      const { leg, gap, duration } = rulingOf(guide, speeds);
      return Array.from(
        { length: Math.floor(duration / gap) + 1 },
        (_, line) => placeOn(leg, line * gap).x,
      );
    });
    expect(lines).toEqual(
      beatsOf(tempo, 1.1, 0, 8).map((time) => expect.closeTo(route.placeAt(time).x)),
    );
  });

  test('tapped guidelines replace only those of the stretch that was played', () => {
    const old = [{ time: 1 }, { time: 3 }, { time: 9, color: 'green' }];
    expect(withGuidelines(old, [2.50004], 2, 5)).toEqual([old[0], { time: 2.5 }, old[2]]);
  });
});

test('an imported file never takes the name of another song', () => {
  expect([
    freeName('Daybreak.mp3', []),
    freeName('a.b.ogg', ['a.b', 'a.b 2']),
    freeName('.wav', []),
  ]).toEqual(['Daybreak 2', 'a.b 3', 'Song']);
});
