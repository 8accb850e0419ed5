// Checks of what a level holds besides groups.
import { counted } from './finding.ts';
import type { Finding } from './finding.ts';
import type { Survey } from './survey.ts';

export function* unknownTypes({ kit, byType }: Survey): Iterable<Finding> {
  for (const [type, objects] of byType) {
    if (kit.objectType(type)) continue;
    const message =
      `The ${kit.name} kit has no type ${JSON.stringify(type.slice(0, 40))}, ` +
      `which leaves ${counted(objects.length, 'object')} with nothing to do.`;
    yield { rule: 'unknown-type', message, objects };
  }
}

export function* channelLoops({ level }: Survey): Iterable<Finding> {
  const copies = new Map(level.channels.map(({ id = 0, copy = 0 }) => [id, copy]));
  const seen = new Set([0]);
  for (const first of copies.keys()) {
    const path: number[] = [];
    let id = first;
    for (; !seen.has(id); id = copies.get(id) ?? 0) {
      seen.add(id);
      path.push(id);
    }
    if (!path.includes(id)) continue;
    const loop = path.slice(path.indexOf(id));
    const message =
      loop.length === 1
        ? `Channel ${id} copies its own colour.`
        : `Channels ${loop.join(', ')} copy each other's colours in a circle.`;
    yield { rule: 'channel-loop', message, objects: [] };
  }
}

export function* strayBindings({ level }: Survey): Iterable<Finding> {
  for (const [index, { name, bindings = [] }] of (level.sliders ?? []).entries()) {
    for (const { object = -1 } of bindings) {
      if (object < level.objects.length) continue;
      const slider = name ? JSON.stringify(name) : index + 1;
      const message = `Slider ${slider} drives object ${object}, which the level does not have.`;
      yield { rule: 'missing-object', message, objects: [] };
    }
  }
}
