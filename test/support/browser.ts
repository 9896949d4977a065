import { AxeBuilder } from '@axe-core/playwright';
import { chromium, type Page } from 'playwright-core';
import { Engine } from '../../src-main/api/engine.ts';
import { forkEngine } from '../../src-main/api/fork-engine.ts';
import { startServer } from '../../src-main/server.ts';
import { scratchFolder } from './scratch.ts';

export async function launchBrowser() {
  const executablePath = process.env.TRAPLINE_BROWSER;
  if (executablePath) return chromium.launch({ executablePath });
  if (process.platform !== 'linux') {
    return chromium
      .launch({ channel: 'chrome' })
      .catch(() => chromium.launch({ channel: 'msedge' }));
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return chromium.launch({
    executablePath: await packaged.executablePath(),
    args: ['--disable-gpu'],
  });
}

/**
 * The built app in a real browser, on a project or else as at a first start. Use it with
 * `await using`: on leaving, it fails if the page had an error of its own.
 */
export async function openApp(projectPath?: string, step = 'week') {
  const engine = new Engine(forkEngine, { home: scratchFolder() });
  const [browser] = await Promise.all([launchBrowser(), engine.start(projectPath)]);
  const server = await startServer(engine);
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error.stack)));
  page.on('console', (line) => {
    const isRefusal = line.text().includes('status of 422');
    if (line.type() === 'error' && !isRefusal) faults.push(line.text());
  });
  await page.goto(`${server.url}#${step}`);
  return {
    page,
    async [Symbol.asyncDispose]() {
      await browser.close();
      await server.close();
      if (faults.length > 0) throw new Error(`the page had errors:\n${faults.join('\n')}`);
    },
  };
}

/** What axe finds serious or critical on the page as it stands. */
export async function accessibilityFaults(page: Page) {
  // Text that is still fading in has too little contrast.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        (animation) =>
          animation.effect?.getTiming().iterations === Infinity ||
          animation.playState !== 'running',
      ),
  );
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
