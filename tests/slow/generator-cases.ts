import {expect, type Page} from '@playwright/test';
import {fromDebian, generate, type Generator} from '../support/generators.ts';

/** One built site, and what its own markup is, told apart from `src/hosts/`. */
export interface Case {
  name: string;
  host: string;
  source: () => string;
  url: string;
  next: string;
  chapters: number;
  firstCommand: string;
  /** Whether its page has the tabs "npm" and "pnpm". */
  hasTabs?: boolean;
  /** Its header and sidebars. */
  chrome: string[];
  /** Has the focus after `/`. */
  search: string;
  beforeSearch?: (page: Page) => Promise<unknown>;
  /** What a reader on a phone does first. */
  onPhone?: (page: Page) => Promise<unknown>;
  hasDarkMode?: boolean;
  routed?: boolean;
  /** What the dashboard lists, in order. */
  categories: string[];
  /** What the site logs with no reader too, mostly for want of a network. */
  ownErrors?: RegExp;
}

const fixture = (name: Generator, ending: string) => ({
  name,
  host: name,
  source: () => generate(name),
  url: `guide/install${ending}`,
  next: `guide/write${ending}`,
  chapters: 4,
  firstCommand: 'git --version',
  categories: ['Guide', 'Reference'],
});

const MODERN = {hasTabs: true, hasDarkMode: true, routed: true};

const MKDOCS = {
  chrome: ['.navbar.fixed-top'],
  search: '#mkdocs-search-query',
  ownErrors: /hljs is not defined|net::ERR_FAILED|local resource: .*highlight\.js/,
};

// Debian's mdBook lacks the scripts that search, show the buttons, and close the sidebar on a phone.
const showButtons = (page: Page) =>
  page.evaluate(() => document.documentElement.classList.replace('no-js', 'js'));

export const CASES: Case[] = [
  {
    ...fixture('vitepress', '.html'),
    ...MODERN,
    chrome: ['.VPNav', '.VPSidebar', '.VPLocalNav'],
    search: '#localsearch-input',
  },
  {
    ...fixture('starlight', '/'),
    ...MODERN,
    chrome: ['header.header', '.sidebar-pane', 'mobile-starlight-toc nav'],
    search: 'site-search dialog[open]:focus-within',
  },
  {
    ...fixture('material', '/'),
    ...MODERN,
    chrome: ['.md-header', '.md-sidebar--primary'],
    search: '.md-search__input',
  },
  {...fixture('mkdocs', '/'), ...MKDOCS},
  {...fixture('sphinx', '.html'), chrome: ['.sphinxsidebar'], search: 'input[name=q]'},
  {
    ...MKDOCS,
    name: 'mkdocs-doc',
    host: 'mkdocs',
    source: () => fromDebian('/usr/share/doc/mkdocs/html', 'mkdocs-doc'),
    url: 'getting-started.html',
    next: 'user-guide/index.html',
    chapters: 9,
    firstCommand: 'pip install mkdocs',
    categories: ['User Guide', 'Developer Guide', 'About'],
  },
  {
    name: 'python3.11-doc',
    host: 'sphinx',
    source: () => fromDebian('/usr/share/doc/python3.11/html', 'python3.11-doc'),
    url: 'tutorial/venv.html',
    next: 'tutorial/whatnow.html',
    chapters: 3,
    // The blocks before this one are labelled as Python.
    firstCommand: 'source ~/envs/tutorial-env/bin/activate',
    chrome: ['.mobile-nav', '.sphinxsidebar', '.related'],
    search: '.inline-search [name=q]',
    categories: ['tutorial', 'using', 'reference', 'library'],
  },
  {
    name: 'rust-doc',
    host: 'mdbook',
    source: () => fromDebian('/usr/share/doc/rust-doc/html/book', 'rust-doc'),
    url: 'ch02-00-guessing-game-tutorial.html',
    next: 'ch03-00-common-programming-concepts.html',
    chapters: 6,
    firstCommand: 'cargo new guessing_game',
    chrome: ['#menu-bar', '#sidebar'],
    beforeSearch: showButtons,
    async onPhone(page) {
      await showButtons(page);
      await page.locator('#sidebar-toggle').click();
      await expect.poll(async () => (await page.locator('#page-wrapper').boundingBox())!.x).toBe(0);
    },
    search: '#search-toggle',
    hasDarkMode: true,
    categories: ['1. Getting Started', '2. Programming a Guessing Game'],
    ownErrors: /ClipboardJS is not defined|net::ERR_FAILED|Failed to fetch/,
  },
];
