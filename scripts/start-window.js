// Starts an installed Trapline and plans the example, which takes the window, the engine and SQLite.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { _electron as electron } from 'playwright-core';

const app = await electron.launch({
  executablePath: resolve(process.argv[2]),
  env: { ...process.env, TRAPLINE_HOME: mkdtempSync(join(tmpdir(), 'trapline-window-')) },
});
try {
  const window = await app.firstWindow();
  await window.getByRole('button', { name: 'Plan', exact: true }).click();
  await window.getByText(/proven shortest/i).waitFor();
  console.log('The window planned the example.');
} finally {
  await app.close();
}
