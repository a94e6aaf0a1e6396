// @ts-check
// Plain JavaScript, because it runs before there is anything to compile TypeScript with.
import {spawn} from 'node:child_process';
import {statSync} from 'node:fs';

/** @param {string} file */
const modified = (file) => statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? 0;

// Both installs run at once, and this script ends when they have.
for (const cwd of ['.', 'demo']) {
  if (modified(`${cwd}/node_modules/.package-lock.json`) >= modified(`${cwd}/package-lock.json`))
    continue;
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  spawn(command, {cwd, shell: true, stdio: 'inherit'}).on('close', (code) => {
    if (code !== 0) process.exitCode = 1;
  });
}
