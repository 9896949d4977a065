#!/usr/bin/env node
// Starts on Node 20 and hands over to the Node 24 that is installed with Trapline.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const program = new URL('../out/main/cli.js', import.meta.url);

function fail(message) {
  console.error(`trapline: ${message}`);
  process.exit(1);
}

function bundledNode() {
  try {
    const require = createRequire(import.meta.url);
    const manifest = require.resolve('node/package.json');
    const binary = join(dirname(manifest), require(manifest).bin.node);
    return [binary, `${binary}.exe`].find(existsSync);
  } catch {
    return undefined;
  }
}

function handOver() {
  const node =
    bundledNode() ?? fail('Node 24.14 or later is missing. Run "npm install", or install it.');
  const child = spawn(node, [fileURLToPath(program), ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // On Windows the console tells the child itself, and `kill` would end it on the spot.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', (error) => fail(`Node 24 did not start: ${error.message}`));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

if (!existsSync(program)) fail('Trapline is not built yet. Run "npm install" in its folder.');
// Node 23 to 24.13 and early 25 on Windows may crash or do nothing on removing a non-ASCII path.
const [major, minor] = process.versions.node.split('.').map(Number);
if (major > 25 || (major === 24 && minor >= 14)) await import(program.href);
else handOver();
