import type { Format } from './format.ts';
import { FORMATS } from './formats/index.ts';
import { asName } from './json.ts';
import { providerAt } from './providers.ts';

/** What a URL says about a call. */
export interface Route {
  readonly format: Format;
  /** On an unknown host this is the host's name. */
  readonly provider: string;
  /** On an unknown host a path proves little, and the bodies must show that the call is to a model. */
  readonly isKnownHost: boolean;
  readonly server?: { readonly address: string; readonly port: number };
  readonly model?: string;
}

const MAX_CACHED_ROUTES = 256;

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Decides from the method and URL alone whether a request may be a call to a model. */
export class Router {
  readonly #routes = new Map<string, Route>();

  find(method: string, url: string): Route | undefined {
    if (method !== 'POST') return undefined;
    // Every request of the app comes through here, so no `URL` is built until a path has matched.
    const queryStart = url.search(/[?#]/);
    const address = queryStart < 0 ? url : url.slice(0, queryStart);
    return this.#routes.get(address) ?? this.#match(address);
  }

  #match(address: string): Route | undefined {
    const pathStart = address.indexOf('/', address.indexOf('//') + 2);
    const path = address.slice(pathStart).replace(/\/$/, '');
    const format = FORMATS.find((candidate) => candidate.path.test(path));
    if (!format || !/^https?:/i.test(address) || !URL.canParse(address)) return undefined;

    const { host, hostname, port, protocol } = new URL(address);
    const provider = providerAt(host);
    const model = format.path.exec(path)?.groups?.model;
    const route: Route = {
      format,
      provider: provider?.name ?? hostname,
      isKnownHost: provider !== undefined,
      server: { address: hostname.replace(/^\[|\]$/g, ''), port: Number(port || (protocol === 'http:' ? 80 : 443)) },
      model: asName(model && decode(model)),
    };
    if (this.#routes.size >= MAX_CACHED_ROUTES) this.#routes.clear();
    this.#routes.set(address, route);
    return route;
  }
}
