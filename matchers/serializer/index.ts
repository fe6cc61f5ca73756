// Prints strings of markup and DOM nodes, in the format that each seems to have.
import { createSerializer } from './create';

export const { test, serialize } = createSerializer();

export default { test, serialize };
