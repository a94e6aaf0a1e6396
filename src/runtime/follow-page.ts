import {detectHost, isIgnored} from '../hosts/detect.ts';
import type {HostCorrections, SiteHost} from '../hosts/site-host.ts';
import {pageHref} from '../dom/address.ts';
import {withFoundParts} from '../dom/survey/found.ts';
import type {Reading} from '../stores/page.ts';
import {getSite} from '../stores/site.ts';
import {whenHydrated} from './hydration.ts';
import {shared} from '../core/setups.ts';
import {combine, type Teardown} from '../core/teardown.ts';

export interface SiteReading extends Reading {
  /** With selectors for the parts that `surveyPage` finds. */
  host: SiteHost;
  /** Only what the generator's description and the owner say. */
  described: SiteHost;
}

type Start = (reading: SiteReading) => Teardown;

export const hostOfPage = (own?: HostCorrections): SiteHost =>
  detectHost((selector) => !!document.querySelector(selector), own);

/** A page that only repeats another is read as that other. */
function currentHref(): string {
  const {root, copyOf} = getSite();
  return copyOf === undefined ? pageHref(location) : root + copyOf;
}

export function findReading(host: SiteHost): SiteReading | undefined {
  const article = document.querySelector<HTMLElement>(host.article);
  if (!article || isIgnored(host, location.pathname)) return undefined;
  const title = host.title && document.querySelector(host.title)?.textContent.trim();
  return {
    host: withFoundParts(host),
    described: host,
    article,
    href: currentHref(),
    title: title || undefined,
    overrides: {},
    toc: {min: 2, max: 3},
  };
}

const users = new Map<Start, Teardown | undefined>();
let current: SiteReading | undefined;

// All stop before any starts, or the session that they share would outlive its page.
function turnTo(reading: SiteReading | undefined): void {
  for (const stop of users.values()) stop?.();
  current = reading;
  for (const start of users.keys()) users.set(start, reading && start(reading));
}

const watchPages = shared((own?: HostCorrections) => {
  let frame = 0;
  const look = (): void => {
    frame = 0;
    const next = findReading(hostOfPage(own));
    if (next?.article !== current?.article || next?.href !== current?.href) turnTo(next);
  };
  // A router changes the address first and the text later, so the address alone is no new page.
  const mayBeNew = (records: MutationRecord[]): boolean =>
    !current?.article.isConnected ||
    // Where a script writes the text, an empty <main> comes before the <article> in it.
    !current.article.matches(current.host.article) ||
    (current.href !== currentHref() &&
      records.some(({target}) => current!.article.contains(target)));
  const observer = new MutationObserver((records) => {
    // By the next frame the router is done, and nothing has been painted.
    if (!frame && mayBeNew(records)) frame = requestAnimationFrame(look);
  });
  return combine(
    whenHydrated(
      () => document.querySelector(hostOfPage(own).article),
      () => {
        look();
        observer.observe(document.documentElement, {subtree: true, childList: true});
      },
    ),
    () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      current = undefined;
    },
  );
});

/** Runs `start` on each page with an article. The first caller's host serves all. */
export function followPage(own: HostCorrections | undefined, start: Start): Teardown {
  const stopWatching = watchPages(own);
  users.set(start, current && start(current));
  return combine(stopWatching, () => {
    users.get(start)?.();
    users.delete(start);
  });
}
