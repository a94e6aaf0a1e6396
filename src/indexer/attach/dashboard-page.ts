import {loadMessages} from '../../core/i18n/languages.ts';
import type {AttachedSite} from '../../standalone/site.ts';
import type {Entry} from '../inspect-page.ts';
import {assetHref, bootTag, escapeHtml} from './tags.ts';

export const OWN_PAGE_START = '<!doctype html>\n<!--Written by captains-bridge attach-->\n';

export const isOwnPage = (page: Buffer): boolean =>
  page.toString('latin1', 0, OWN_PAGE_START.length) === OWN_PAGE_START;

/** The dashboard's page, in the language of `home`, which it links back to. */
export async function dashboardPage(site: AttachedSite, home: Entry): Promise<string> {
  const title = escapeHtml((await loadMessages(home.lang))['dashboard.title']);
  const name = escapeHtml(home.summary.title);
  const [direction, back] = home.isRightToLeft ? [' dir="rtl"', '&rarr;'] : ['', '&larr;'];
  return `${OWN_PAGE_START}<html lang='${escapeHtml(home.lang || 'en')}'${direction}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title} | ${name}</title>
<link rel="stylesheet" href="${assetHref(site, 'dashboard.css')}">
${bootTag(site)}
<script type="module" src="${assetHref(site, 'dashboard.js')}"></script>
</head>
<body>
<nav><a href='${escapeHtml(site.root + home.summary.href)}'>${back} ${name}</a></nav>
<main>
<h1>${title}</h1>
<div id="dashboard"></div>
</main>
</body>
</html>
`;
}
