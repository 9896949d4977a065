// Lets `npm start` and `npm test` work on a bare clone, and after a pull that changes packages.
import { existsSync, readFileSync } from 'node:fs';
import { npm } from './npm.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { packages } = read('package-lock.json');
const { dependencies, devDependencies } = read('package.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && read(manifest).version === packages[folder]?.version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // Another npm would rewrite the lock. Its warnings of an old Node are wrong: Node 24 is a package.
  npm('install', '--include=dev', '--no-save', '--loglevel=error');
}
