import {defineConfig} from '@playwright/test';
import {chromiumOptions} from './scripts/chromium.ts';

export default defineConfig({
  globalSetup: './tests/support/global-setup.ts',
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: 'list',
  // Generous, because a site may be building on the other core.
  timeout: 90_000,
  expect: {timeout: 15_000},
  use: {viewport: {width: 1440, height: 900}, launchOptions: chromiumOptions()},
  projects: [
    {name: 'browser', testDir: 'tests/browser'},
    {name: 'slow', testDir: 'tests/slow', timeout: 600_000},
  ],
});
