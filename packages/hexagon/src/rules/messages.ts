import { resource, system } from 'tickwork';
import type { World } from 'tickwork';
import { cue } from './sounds.ts';
import { FRAMES_PER_SECOND } from './units.ts';

const MOST_MESSAGES = 200;

/** The most characters of a message or a tracked value that are shown. */
export const LONGEST_TEXT = 400;

const message = { text: 'text', frames: 'f64', silent: 'bool' } as const;
const tracked = { label: 'text', value: 'text' } as const;

/** The words on the screen. */
export const Captions = resource(
  'Captions',
  {
    message: { type: 'text', doc: 'The one that is showing.' },
    left: { type: 'f64', unit: 'frames', doc: 'For how much longer it shows.' },
    waiting: { type: 'list', of: { type: 'record', fields: message } },
    tracked: { type: 'list', of: { type: 'record', fields: tracked } },
  },
  { cosmetic: true, doc: 'The words on the screen.' },
);

/** Shows a message for some frames, after those that are waiting. */
export function addMessage(world: World, text: string, frames: number, silent = false): void {
  const captions = world.resource(Captions);
  if (captions.waiting.length >= MOST_MESSAGES) return;
  captions.waiting = [...captions.waiting, { text: text.slice(0, LONGEST_TEXT), frames, silent }];
}

/** Removes the message that is showing, and those that are waiting. */
export function clearMessages(world: World): void {
  Object.assign(world.resource(Captions), { message: '', left: 0, waiting: [] });
}

/** Shows each message in turn. They go on through a pause. */
export const showMessages = system('showMessages', {
  stage: 'update',
  writes: [Captions],
  run({ world, resource, dt }) {
    const captions = resource(Captions);
    if (captions.left > 0) captions.left -= dt * FRAMES_PER_SECOND;
    if (captions.left > 0) return;
    captions.message = '';
    if (captions.waiting.length === 0) return;
    const [next, ...rest] = captions.waiting;
    captions.message = next.text;
    captions.left = next.frames;
    captions.waiting = rest;
    if (!next.silent) cue(world, 'beep');
  },
});
