import { randomUUID } from 'node:crypto';
import { UPLOAD_PART_BYTES } from '../../src-shared/api/endpoint.ts';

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
    async upload(name: string, content: Uint8Array) {
      const upload = `${randomUUID()}/${name}`;
      for (let start = 0; start < content.length; start += UPLOAD_PART_BYTES) {
        await ask(`uploads/${upload}`, content.subarray(start, start + UPLOAD_PART_BYTES));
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
