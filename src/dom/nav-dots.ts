import type {Host} from '../core/host.ts';
import {$revision} from '../stores/progress-events.ts';
import {$t} from '../stores/messages.ts';
import {statusFor} from '../stores/page-status.ts';
import {isTracked} from '../stores/site-index.ts';
import {combine, type Teardown} from '../core/teardown.ts';
import {linkedPath} from './address.ts';
import {adoptCss} from './adopt-css.ts';
import {findAll} from './elements.ts';
import {createBadgeLayer, type Badge} from './nav-badges.ts';

/** The paths of a category's pages, for a host that does not render collapsed categories. */
type PagesOf = (group: HTMLElement) => string[];

function dotOf(path: string | undefined): Badge | undefined {
  const state = path ? statusFor(path).state : 'unread';
  if (state === 'unread') return undefined;
  return {kind: 'dot', state, label: $t.get()(`state.${state}`), text: ''};
}

function totalOf(paths: string[]): Badge | undefined {
  const tracked = paths.filter(isTracked);
  const states = tracked.map((path) => statusFor(path).state);
  if (states.every((state) => state === 'unread')) return undefined;
  const total = states.length;
  const read = tracked
    .map(statusFor)
    .filter((page) => page.total && page.read === page.total).length;
  const state = states.includes('updated') ? 'updated' : read === total ? 'complete' : 'partial';
  const t = $t.get();
  const label =
    t('state.pages', {read, total}) + (state === 'updated' ? `. ${t('state.updated')}` : '');
  return {kind: 'total', state, label, text: t('state.pagesShort', {read, count: total})};
}

/** Keeps a dot in each navigation link with progress, and a total in each category's name. */
export function watchNavDots({navLink, navGroup}: Host, pagesOf?: PagesOf): Teardown {
  if (!navLink) return combine();
  const holders = navGroup ? `${navLink},:is(${navGroup.item}) :is(${navGroup.label})` : navLink;
  const removeCss = adoptCss(`:where(${holders}){position:relative}`);
  const dots = createBadgeLayer();
  const totals = createBadgeLayer();
  let links: [HTMLElement, string | undefined][] = [];
  let groups: [HTMLElement, string[]][] = [];

  const draw = (): void => {
    totals.draw(groups.map(([label, paths]) => [label, totalOf(paths)]));
    dots.draw(links.map(([link, path]) => [link, dotOf(path)]));
  };

  const linkedPages = (group: HTMLElement): string[] => [
    ...new Set(findAll(navLink, group).flatMap((link) => linkedPath(link) ?? [])),
  ];
  const scan = (): void => {
    links = findAll(navLink).map((link) => [link, linkedPath(link)]);
    groups = [];
    for (const group of findAll(navGroup?.item)) {
      const label = group.querySelector<HTMLElement>(navGroup!.label);
      if (label) groups.push([label, (pagesOf ?? linkedPages)(group)]);
    }
    draw();
  };

  // Badges are not links, so adding one never wakes this observer into another scan.
  const hasLink = (node: Node): boolean =>
    node instanceof Element && (node.matches(navLink) || !!node.querySelector(navLink));
  const observer = new MutationObserver((records) => {
    const changed = records.some(({type, target, addedNodes}) =>
      type === 'attributes' ? hasLink(target) : [...addedNodes].some(hasLink),
    );
    if (changed) scan();
  });
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['href', 'data-bridge-found'],
  });
  scan();

  return combine(removeCss, dots.stop, totals.stop, $revision.listen(draw), () =>
    observer.disconnect(),
  );
}
