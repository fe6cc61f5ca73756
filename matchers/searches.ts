export { containment } from './to-contain';
export { selection } from './to-have-node';
