// Gets the text of a file that a stack trace names, from disk or from Vitest's server.

import { host, readBytes } from '../../src/node/file-system';

interface Browser {
  readonly location: { readonly origin: string };
  readonly XMLHttpRequest: new () => {
    open(method: string, url: string, isAsync: boolean): void;
    send(): void;
    readonly status: number;
    readonly responseText: string;
  };
}

/** Asks again for a script that the page's own server gave. A matcher cannot wait for `fetch`. */
function served(url: string): string | undefined {
  const { location, XMLHttpRequest } = globalThis as unknown as Browser;
  if (new URL(url).origin !== location.origin) return undefined;
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  return request.status === 200 ? request.responseText : undefined;
}

/** The offset of a line and a column, which count from one. */
export function offsetAt(source: string, line: number, column: number): number {
  const lineEnd = /\r\n|[\r\n\u2028\u2029]/g;
  for (let n = 1; n < line; n++) if (!lineEnd.test(source)) return source.length;
  return lineEnd.lastIndex + column - 1;
}

/** The code at a path or URL from a stack trace, if it can be read. */
export function sourceAt(place: string): string | undefined {
  try {
    if (/^https?:/.test(place)) return served(place);
    return readBytes(place.startsWith('file:') ? host().fileURLToPath(place) : place).toString();
  } catch {
    return undefined;
  }
}
