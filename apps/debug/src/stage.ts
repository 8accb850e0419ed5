import { Problem } from 'tickwork';
import { createControls, startLoop } from 'tickwork/browser';
import type { Loaded } from 'tickwork/browser';
import { mountDebug } from 'tickwork/debug';
import { Renderer } from 'tickwork/render';

interface Stage {
  readonly renderer: Renderer;
  readonly container: HTMLElement;
  report(title: string, cause: unknown): void;
}

/** Shows a level, paused at its start, with the panel. Returns the function that removes both. */
export function stageGame({ game, world, replay }: Loaded, stage: Stage): () => void {
  const { renderer, container, report } = stage;
  const { kit, view, level } = game;
  world.provide(Renderer, renderer);
  world.on(Problem, ({ message }) => report(`At tick ${world.tick}`, message));
  if (replay) world.play(replay);
  const controls = createControls(renderer.canvas, view.controls, { onUnlock: () => loop.pause() });
  const loop = startLoop(world, {
    controls,
    paused: true,
    onError(error) {
      console.error(error);
      report(`${level.name} stopped after tick ${world.tick}`, error);
    },
  });
  const panel = mountDebug(
    { world, loop, renderer },
    { container, name: kit.name, hitboxes: view.hitboxes, players: () => kit.players(world) },
  );
  // For the browser's console.
  Object.assign(globalThis, { world, loop, timeline: panel.timeline });
  return () => {
    panel.dispose();
    loop.stop();
    controls.dispose();
  };
}
