import { component, event, resource } from 'tickwork';

export const ARENA_RADIUS = 190;

// Components: what entities have.
export const Velocity = component('Velocity', {
  x: 'f64',
  y: 'f64',
  drag: { type: 'f64', min: 0, doc: 'How quickly it slows down.' },
});
export const Body = component('Body', { radius: { type: 'f64', default: 8, min: 0 } });
export const Ship = component('Ship', { safeFor: { type: 'f64', unit: 'seconds' } });
export const Ball = component('Ball', { deadly: { type: 'bool', doc: 'Fast enough to smash.' } });
export const Drone = component('Drone', { speed: 'f64', grown: { type: 'f64', min: 0, max: 1 } });
export const Bumper = component('Bumper', { radius: { type: 'f64', default: 14, min: 0 } });
export const Spark = component('Spark', { life: { type: 'f64', default: 1 } });

// Resources: what the world has once.
export const Settings = resource('Settings', {
  length: { type: 'f64', default: 300, min: 1, doc: 'The playhead wins the level at this x.' },
});
export const Score = resource('Score', {
  points: 'u32',
  lives: { type: 'u8', default: 3 },
  combo: { type: 'u16', doc: 'Drones smashed in quick succession.' },
  sinceSmash: { type: 'f64', unit: 'seconds' },
  sinceEnd: { type: 'f64', unit: 'seconds' },
});

// Events: what happens.
export const Burst = event('Burst', { x: 'f64', y: 'f64', color: 'color', size: 'u8' });
export const Retry = event('Retry');
