import { Camera } from 'tickwork/scene';
import { trigger } from '../engine/trigger.ts';
import { angle, distance } from '../transforms/fields.ts';
import { CameraChange, startChange, stopChange, timingFields } from './change.ts';

const zoomField = { type: 'f64', default: 1, min: 0.4, max: 3, doc: 'Above 1 is closer.' } as const;

/** Zooms the camera. */
export const cameraZoom = trigger('cameraZoom', {
  doc: 'Zooms the camera about its centre.',
  fields: { zoom: zoomField, ...timingFields },
  systems: [CameraChange.system],
  fire(values, firing) {
    startChange(firing, 'zoom', [firing.world.resource(Camera).zoom, values.zoom], values);
  },
});

/** Turns the camera. */
export const cameraRotate = trigger('cameraRotate', {
  doc: 'Turns the picture about the centre of the screen.',
  fields: {
    degrees: { ...angle, doc: 'Clockwise, as the level appears on the screen.' },
    add: { type: 'bool', doc: 'From the angle that the last turn was going to.' },
    shortest: { type: 'bool', doc: 'Leaves out whole turns.' },
    ...timingFields,
  },
  systems: [CameraChange.system],
  fire(values, firing) {
    const { rotation } = firing.world.resource(Camera);
    const heading = stopChange(firing.world, 'rotation') ?? rotation;
    // For the level to turn one way, the camera turns the other.
    const to = (values.add ? heading : 0) - values.degrees;
    const wholeTurns = values.shortest ? Math.round((to - rotation) / 360) : 0;
    startChange(firing, 'rotation', [rotation + wholeTurns * 360, to], values);
  },
});

/** Outlines a view in an editor. */
export const cameraGuide = trigger('cameraGuide', {
  doc: 'Says where an editor should outline what a camera would show. In play it only serves as a target.',
  fields: {
    zoom: { ...zoomField, min: 0, max: 100 },
    x: distance,
    y: distance,
    opacity: { type: 'f64', default: 1, min: 0, max: 1 },
  },
  fire() {},
});
