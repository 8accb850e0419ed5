import type { Kit, Level, LevelObject } from 'tickwork/level';

/** A level with only the objects whose components its sliders may drive, which starts at once. */
function cutDown(level: Level): Level {
  const objects: LevelObject[] = [];
  const sliders = level.sliders?.map((slider) => ({
    ...slider,
    bindings: slider.bindings?.map((binding) => {
      const { object = -1 } = binding;
      return object < 0 ? binding : { ...binding, object: objects.push(level.objects[object]) - 1 };
    }),
  }));
  const bindings = sliders?.flatMap((slider) => slider.bindings ?? []) ?? [];
  const groups = new Set(bindings.filter(({ component }) => component).map(({ group }) => group));
  const members = level.objects.filter((each) => each.groups?.some((group) => groups.has(group)));
  return { ...level, sliders, objects: [...objects, ...members] };
}

/** Starts a level to see whether the kit takes its sliders. Gives the first complaint, if any. */
export async function trySliders(kit: Kit, level: Level): Promise<string[]> {
  try {
    if (level.sliders?.length) await kit.start(cutDown(level));
    return [];
  } catch (error) {
    const found = /sliders\[(\d+)\].*?bindings\[(\d+)\]: (.*)/s.exec(String(error));
    if (!found) return [];
    const [slider, binding] = [found[1], found[2]].map((index) => Number(index) + 1);
    return [`Slider ${slider}, binding ${binding}: ${found[3]}`];
  }
}
