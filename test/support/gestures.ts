import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';

type Name = string | RegExp;

export const button = (page: Page, name: Name) => page.getByRole('button', { name, exact: true });

export const press = (page: Page, name: Name) => button(page, name).click();

export const goTo = (page: Page, step: string) =>
  page.getByRole('link', { name: step, exact: true }).click();

/** Presses a button that asks for a file, and gives it this one. */
export async function chooseFile(page: Page, name: Name, path: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, name)]);
  await chooser.setFiles(path);
}

export async function dropFile(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

export async function downloadAfter(page: Page, act: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Presses a button that saves a file, and resolves to what the file holds. */
export async function saveFile(page: Page, name: Name) {
  return (await downloadAfter(page, () => press(page, name))).bytes;
}
