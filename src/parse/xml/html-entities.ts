// The named references of HTML, whose table is loaded only for XML that uses them.

export { decodeHTMLStrict } from 'entities/decode';
