import {panelSelector, type Host} from '../../core/host.ts';
import {findMenus, type PageView} from '../../core/navigation/menus.ts';
import {neighbourFinder} from '../../core/navigation/neighbours.ts';
import {shared} from '../../core/setups.ts';
import {combine, listen, type Teardown} from '../../core/teardown.ts';
import type {Reading} from '../../stores/page.ts';
import {linkedPath, pathOfHref} from '../address.ts';
import {findAll, isShown} from '../elements.ts';
import {areaOf} from '../watch-geometry.ts';
import {DOM_TREE} from '../watch-outline.ts';
import {found} from './found.ts';
import {label} from './label.ts';
import {findLayout, OURS} from './layout.ts';

const PARTS = ['header', 'column', 'link', 'previous', 'next', 'hidden'] as const;

// A sidebar that a script fills arrives in bursts; one survey serves the whole burst.
const SETTLE_MS = 60;

function surveyLinks({article, href}: Reading, described: Host): void {
  const view: PageView<HTMLElement> = {
    root: document.documentElement,
    article,
    tree: DOM_TREE,
    host: described,
    path: pathOfHref(href),
    pathOf: (link) => (link.closest(OURS) ? undefined : linkedPath(link)),
  };
  const menus = findMenus(view);
  const findNeighbour = neighbourFinder(view, menus[0]);
  const [previous, next] = [findNeighbour('previous'), findNeighbour('next')];
  label(
    'link',
    menus.flatMap(({links}) => links.map(({element}) => element)),
  );
  label('previous', [previous]);
  label('next', [next]);
}

function surveyLayout(reading: Reading): void {
  const {article} = reading;
  const {bars, columns} = findLayout(article, areaOf(reading));
  const headings = isShown(article) ? findAll('h1,h2,h3,h4,h5,h6', article) : [];
  // The outline knows of tabs and closed boxes, whose headings a reader can bring into view.
  const hidden = headings.filter(
    (heading) => !isShown(heading) && !heading.closest(`details,${panelSelector(reading.host)}`),
  );
  label('header', bars);
  label('column', columns);
  label('hidden', hidden);
}

function start(reading: Reading, described: Host): Teardown {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const survey = (): void => {
    timer = undefined;
    surveyLayout(reading);
    surveyLinks(reading, described);
  };
  const bringsParts = (node: Node): boolean =>
    node instanceof Element &&
    !node.closest(OURS) &&
    (node.matches('a,h2') || !!node.querySelector('a,h2'));
  const schedule = (): void => {
    timer ??= setTimeout(survey, SETTLE_MS);
  };
  const observer = new MutationObserver(
    (records) => records.some(({addedNodes}) => [...addedNodes].some(bringsParts)) && schedule(),
  );
  survey();
  observer.observe(document.body, {subtree: true, childList: true});
  return combine(
    listen(window, 'resize', () => surveyLayout(reading)),
    // A click may show a heading that was hidden, as in tabs that have no role.
    listen(reading.article, 'click', () => document.querySelector(found('hidden')) && schedule()),
    () => {
      observer.disconnect();
      clearTimeout(timer);
      for (const part of PARTS) label(part, []);
    },
  );
}

/** Keeps the page's parts labelled. `described` is the host before `withFoundParts`. */
export const surveyPage: typeof start = shared(start);
