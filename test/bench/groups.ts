import { strictEqual } from 'node:assert';
import { dash } from 'tickwork/dash';
import { Groups, Pose, Poses } from 'tickwork/scene';
import { compare, printTable } from './harness.ts';

const TICKS = 2000;

/** A dash level whose decorations are all in one group, which a trigger keeps moving. */
async function moving(count: number) {
  const decorations = Array.from({ length: count }, (_, i) => ({
    type: 'decoration:18',
    x: i * 10,
    y: 300,
    groups: [1],
  }));
  const objects = [
    ...decorations,
    { type: 'move', options: { group: 1, y: 1e6, duration: 1e4 } },
    { type: 'block', x: 1e6, y: 900 },
  ];
  const world = await dash.start({ kit: 'dash', name: '', settings: {}, channels: [], objects });
  const height = () =>
    world.service(Poses).read(world.service(Groups).membersOf(1).at(-1), new Pose()).y;
  return { name: count.toLocaleString('en'), run: () => world.step(TICKS), height };
}

export default async function groups(): Promise<void> {
  const [few, many] = [await moving(1000), await moving(100_000)];
  const timings = await compare([few, many]);
  strictEqual(many.height(), few.height());
  strictEqual(many.height() > 1000, true);
  printTable(
    'A dash tick that moves a group of decorations',
    timings.map(({ name, ms, ratio }) => ({
      Decorations: name,
      'µs a tick': (ms * 1000) / TICKS,
      Ratio: ratio,
    })),
  );
}
