import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

/** Marks out beats in an editor. */
export const bpmGuide = trigger('bpmGuide', {
  doc: 'Says where an editor should draw lines for the beats of a song. It does nothing in play.',
  fields: {
    bpm: { type: 'f64', default: 120, min: 0, doc: 'Main lines in a minute.' },
    beatsPerBar: { type: 'u16', default: 1, doc: 'The parts that each space between them has.' },
    duration: seconds,
    speed: { type: 'u8', doc: "Which of the game's speeds spaces the lines." },
    disabled: 'bool',
  },
  fire() {},
});
