import { math } from 'tickwork';
import type { Resource } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import { Background, Camera, Ground, Middleground } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import type { TriggerType } from '../engine/trigger.ts';
import { distance } from '../transforms/fields.ts';

const styleFields = { style: Background.fields.style } as const;

function restyling(name: string, part: string, state: Resource): TriggerType<typeof styleFields> {
  return trigger(name, {
    doc: `Gives the ${part} another style.`,
    fields: styleFields,
    fire: ({ style }, { world }) => void (world.resource(state).style = style),
  });
}

/** Gives the background another style. */
export const changeBackground = restyling('changeBackground', 'background', Background);

/** Gives the middleground another style. */
export const changeMiddleground = restyling('changeMiddleground', 'middleground', Middleground);

/** Gives the ground another style. */
export const changeGround = restyling('changeGround', 'ground', Ground);

/** Sets how fast the background passes. */
export const backgroundSpeed = trigger('backgroundSpeed', {
  doc: 'Sets how fast the background passes, from where it is now.',
  fields: { speedX: Background.fields.speedX, speedY: Background.fields.speedY },
  fire({ speedX, speedY }, { world }) {
    const camera = world.resource(Camera);
    const background = world.resource(Background);
    background.x += camera.x * (speedX - background.speedX);
    background.y += camera.y * (speedY - background.speedY);
    Object.assign(background, { speedX, speedY });
  },
});

/** Sets how fast the middleground passes. */
export const middlegroundSpeed = trigger('middlegroundSpeed', {
  doc: "Sets how fast the middleground passes. Its height follows from the camera's, and so may jump.",
  fields: { speedX: Middleground.fields.speedX, speedY: Middleground.fields.speedY },
  fire({ speedX, speedY }, { world }) {
    const middleground = world.resource(Middleground);
    middleground.x += world.resource(Camera).x * (speedX - middleground.speedX);
    Object.assign(middleground, { speedX, speedY });
  },
});

const moveFields = {
  y: { ...distance, doc: 'How far above its usual place it ends.' },
  duration: seconds,
  ...easingFields,
} as const;

const MiddlegroundMove = action('MiddlegroundMove', {
  doc: 'The middleground on its way to a new height.',
  stage: 'end',
  fields: { ...moveFields, from: 'f64' },
  writes: [Middleground],
  step(state, running) {
    running.world.resource(Middleground).y = math.lerp(state.from, state.y, running.eased(state));
    if (running.progress(state.duration) === 1) running.finish();
  },
});

/** Raises or lowers the middleground. */
export const moveMiddleground = trigger('moveMiddleground', {
  doc: 'Raises or lowers the middleground, replacing any move that it was in.',
  fields: moveFields,
  systems: [MiddlegroundMove.system],
  fire(values, firing) {
    const { world } = firing;
    const middleground = world.resource(Middleground);
    MiddlegroundMove.each(world, (_, id) => world.destroy(id));
    if (values.duration > 0) MiddlegroundMove.start(firing, { ...values, from: middleground.y });
    else middleground.y = values.y;
  },
});
