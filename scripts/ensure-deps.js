// @ts-check
// Plain JavaScript, because it runs before there is anything to compile TypeScript with.
import {execSync} from 'node:child_process';
import {statSync} from 'node:fs';

/** @param {string} file */
const modified = (file) => statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts', {stdio: 'inherit'});
}
