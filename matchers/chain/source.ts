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

/** The code at a path or URL from a stack trace, if it can be read. */
export function sourceAt(place: string): string | undefined {
  try {
    if (/^https?:/.test(place)) return served(place);
    return readBytes(place.startsWith('file:') ? host().fileURLToPath(place) : place).toString();
  } catch {
    return undefined;
  }
}
