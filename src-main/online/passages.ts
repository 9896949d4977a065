import { Agent, type Dispatcher, EnvHttpProxyAgent, ProxyAgent } from 'undici';
import { Refusal } from '../../src-shared/text/message.ts';

/** Answers as a proxy script does: "PROXY host:3128; DIRECT". */
export type SystemProxy = (url: string) => Promise<string>;

/** One way to a server. */
export interface NetworkPassage {
  dispatcher: Dispatcher;
  /** Its host and port, and never its password. */
  proxy?: string;
}

/** Node gives up each of a server's addresses after 250 ms, less than a satellite takes to answer. */
const CONNECT = { autoSelectFamilyAttemptTimeout: 5_000, timeout: 60_000 };
/** The `Tls` options are also those of a plain connection to the proxy. */
const OPTIONS = { connect: CONNECT, proxyTls: CONNECT, requestTls: CONNECT };
const SCHEMES: Record<string, string> = { PROXY: 'http', HTTPS: 'https' };

function fromEnvironment({ protocol }: URL): NetworkPassage | undefined {
  const names = [...(protocol === 'https:' ? ['https_proxy'] : []), 'http_proxy'];
  const name = names
    .flatMap((each) => [each, each.toUpperCase()])
    .find((each) => process.env[each]);
  if (!name) return undefined;
  const given = process.env[name]!;
  const proxy = URL.parse(given.includes('://') ? given : `http://${given}`);
  if (!proxy || !Object.values(SCHEMES).includes(proxy.protocol.slice(0, -1))) {
    throw new Refusal('online.badProxy', { setting: name });
  }
  // This agent heeds NO_PROXY.
  const proxies = { httpProxy: proxy.href, httpsProxy: proxy.href };
  return { dispatcher: new EnvHttpProxyAgent({ ...OPTIONS, ...proxies }), proxy: proxy.host };
}

function fromScript(answer: string): NetworkPassage[] {
  const passages = answer.split(';').flatMap((entry): NetworkPassage[] => {
    const [kind = '', proxy] = entry.trim().split(/\s+/);
    if (kind === 'DIRECT') return [{ dispatcher: new Agent(OPTIONS) }];
    const uri = SCHEMES[kind] && `${SCHEMES[kind]}://${proxy}`;
    return uri ? [{ dispatcher: new ProxyAgent({ ...OPTIONS, uri }), proxy }] : [];
  });
  if (passages.length === 0) throw new Refusal('online.badProxy', { setting: answer });
  return passages;
}

/** The open connections of one download. A proxy in the environment goes before the system's. */
export class Passages {
  readonly #systemProxy: SystemProxy | undefined;
  readonly #byOrigin = new Map<string, NetworkPassage[]>();

  constructor(systemProxy?: SystemProxy) {
    this.#systemProxy = systemProxy;
  }

  /** In the order in which to try them. The caller drops those that prove shut, but never the last. */
  async to(url: URL): Promise<NetworkPassage[]> {
    if (!this.#byOrigin.has(url.origin)) {
      const own = fromEnvironment(url);
      const passages = own ? [own] : fromScript((await this.#systemProxy?.(url.href)) || 'DIRECT');
      this.#byOrigin.set(url.origin, passages);
    }
    return this.#byOrigin.get(url.origin)!;
  }

  async close(): Promise<void> {
    const all = [...this.#byOrigin.values()].flat();
    await Promise.all(all.map(({ dispatcher }) => dispatcher.destroy()));
  }
}
