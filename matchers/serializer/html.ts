// Prints strings of markup, DOM nodes and component wrappers as HTML.
import { createSerializer } from './create';

export const { test, serialize } = createSerializer('html');

export default { test, serialize };
