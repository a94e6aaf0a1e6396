#!/usr/bin/env node
import path from 'node:path';
import {main} from './main.ts';

process.exitCode = await main(
  process.argv.slice(2),
  path.join(import.meta.dirname, '../standalone'),
);
