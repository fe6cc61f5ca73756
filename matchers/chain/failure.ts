// What a chain needs only once a step has failed.
export { shapeOfCall } from './call-shape';
export { messageOf, sidesOf } from './message';
export { NODE_MODIFIERS } from '../../src/options/modifiers';
