// Prints strings of markup and DOM nodes as XML.
import { createSerializer } from './create';

export const { test, serialize } = createSerializer('xml');

export default { test, serialize };
