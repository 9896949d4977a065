import { enableAutoUnmount, flushPromises, mount } from '@vue/test-utils';
import { afterEach, vi } from 'vitest';
import { defineComponent, h } from 'vue';
import { forgetHistory } from '../../src-renderer/state/history.ts';
import { provideProject } from '../../src-renderer/state/project.ts';
import { Refusal } from '../../src-shared/text/message.ts';

// jsdom has no media queries, which the preferences ask about as they load.
vi.hoisted(() => vi.stubGlobal('matchMedia', () => ({ matches: false, addEventListener() {} })));
enableAutoUnmount(afterEach);
afterEach(() => forgetHistory());

/** Answers the page's requests by endpoint, and with null for the rest. Returns those asked. */
export function standInApi(routes) {
  const asked = [];
  vi.stubGlobal('fetch', async (url, { body, keepalive }) => {
    const [name, input] = [url.replace('/api/', ''), body && JSON.parse(body)];
    asked.push({ name, input, keepalive });
    try {
      const output = (await routes[name]?.(input)) ?? null;
      return { ok: true, headers: new Headers(), json: async () => output };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { ok: false, json: async () => ({ reason: error.reason }) };
    }
  });
  return asked;
}

/** Runs a composable as a screen would, and waits for its first answers. */
export async function inScreen(use, { hasProject = false } = {}) {
  let result;
  const screen = defineComponent(() => {
    result = use();
    return () => null;
  });
  const wrapper = mount(() =>
    h(
      defineComponent(() => {
        if (hasProject) provideProject();
        return () => h(screen);
      }),
    ),
  );
  await flushPromises();
  return [result, wrapper];
}
