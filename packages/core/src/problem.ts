import { event } from './events.ts';

/** A level's own logic went wrong, and the run goes on without it. Apps show the message. */
export const Problem = event('Problem', { message: 'text' });
