import { resource } from 'tickwork';
import { channelId } from '../color/channel.ts';

const speed = { type: 'f64', min: -1000, max: 1000 } as const;

const fields = {
  style: { type: 'u16', doc: 'Which of its images it shows. 0 is none.' },
  hidden: 'bool',
  channel: { ...channelId, doc: 'Colours the base parts of the image.' },
  detailChannel: channelId,
  layer: { type: 'i16', default: -300, doc: 'It is drawn under the sprites of this layer.' },
  speedX: {
    ...speed,
    default: 0.1,
    doc: 'How fast it passes: 1 with the level, and 0 not at all.',
  },
  speedY: { ...speed, default: 0.1 },
  x: { type: 'f64', doc: 'Where its centre is while the camera is at the origin.' },
  y: 'f64',
} as const;

const nearerFields = {
  ...fields,
  layer: { ...fields.layer, default: -200 },
  speedX: { ...fields.speedX, default: 0.3 },
  speedY: { ...fields.speedY, default: 0.5 },
} as const;

/** The furthest backdrop. It repeats the image `background <style>` in all directions. */
export const Background = resource('Background', fields, {
  cosmetic: true,
  doc: 'The furthest backdrop.',
});

/** The nearer backdrop. It repeats `middleground <style>` sideways, and is solid below that. */
export const Middleground = resource('Middleground', nearerFields, {
  cosmetic: true,
  doc: 'The backdrop between the background and the level.',
});

/** How the ground should look, for a game that has one and draws it. */
export const Ground = resource(
  'Ground',
  { style: 'u16', hidden: 'bool' },
  { cosmetic: true, doc: 'How the ground should look.' },
);
