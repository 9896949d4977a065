import { randomUUID } from 'node:crypto';

type Send = (path: string, init?: RequestInit) => Response | Promise<Response>;

/** Calls the API as a page does. A refusal is thrown with its key as the message. */
export function apiClient(send: Send) {
  async function ask(path: string, body?: BodyInit) {
    const response = await send(`/api/${path}`, body === undefined ? {} : { method: 'POST', body });
    const isJson = response.headers.get('Content-Type') === 'application/json';
    const answer = await (isJson ? response.json() : response.bytes());
    if (!response.ok) throw new Error(answer.reason.key, { cause: answer.reason });
    return answer;
  }
  return {
    call: (name: string, input = {}) => ask(name, JSON.stringify(input)),
    result: (job: string) => ask(`jobs/${job}/result`),
    status: (job: string) => ask(`jobs/${job}`),
    /** In parts, as large as the page's. */
    async upload(name: string, content: Uint8Array) {
      const [upload, PART] = [`${randomUUID()}/${name}`, 8 * 2 ** 20];
      for (let start = 0; start < content.length; start += PART) {
        await ask(`uploads/${upload}`, content.subarray(start, start + PART));
      }
      return upload;
    },
  };
}

/** For the address that `trapline serve` prints. */
export function servedClient(address: string) {
  const headers = { authorization: `Bearer ${new URL(address).searchParams.get('token')}` };
  return apiClient((path, init) => fetch(new URL(path, address), { ...init, headers }));
}
