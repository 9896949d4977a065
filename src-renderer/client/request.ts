import type { FileContent } from '../../src-shared/api/endpoint.ts';
import { type Message, Refusal } from '../../src-shared/text/message.ts';

/** Moves the server's token out of the address bar, where it could be bookmarked or seen. */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token');
  if (given) {
    sessionStorage.setItem('token', given);
    history.replaceState(null, '', location.pathname + location.hash);
  }
  return sessionStorage.getItem('token') ?? '';
}

const headers = { Authorization: `Bearer ${takeToken()}` };

/** Browsers let requests outlive their page only up to 64 KB in all. */
const LONGEST_LAST_BODY = 16_000;

let isLeaving = false;

// A reload or a closed window must not lose what is being typed. Fields save when they are left.
window.addEventListener('beforeunload', () => {
  isLeaving = true;
  (document.activeElement as HTMLElement | null)?.blur();
  setTimeout(() => (isLeaving = false));
});

/** Resolves to the JSON or the file that the API sends, and rejects with its refusal. */
export async function request<Output>(
  method: 'GET' | 'POST',
  path: string,
  body?: BodyInit,
): Promise<Output> {
  const keepalive = isLeaving && typeof body === 'string' && body.length <= LONGEST_LAST_BODY;
  const response = await fetch(`/api/${path}`, { method, headers, body, keepalive }).catch(() => {
    throw new Refusal('api.unreachable');
  });
  if (!response.ok) {
    const { reason } = (await response.json()) as { reason: Message };
    throw new Refusal(reason.key, reason.values);
  }
  const name = response.headers.get('Content-Disposition')?.split("UTF-8''")[1];
  if (name === undefined) return (await response.json()) as Output;
  const file: FileContent = {
    name: decodeURIComponent(name),
    mediaType: response.headers.get('Content-Type') ?? '',
    bytes: new Uint8Array(await response.arrayBuffer()),
  };
  return file as Output;
}
