import type {PageState} from '../core/progress/status.ts';
import {shared} from '../core/setups.ts';
import {combine, type Teardown} from '../core/teardown.ts';
import {adoptCss} from './adopt-css.ts';
import css from './nav-badges.css?inline';
import {useSiteLook} from './site-look.ts';

/** A page's dot, or a category's total. */
export interface Badge {
  kind: 'dot' | 'total';
  state: PageState;
  label: string;
  text: string;
}

export interface BadgeLayer {
  /** Gives each link its badge, and takes it from those that no longer have one. */
  draw: (badges: [link: HTMLElement, badge: Badge | undefined][]) => void;
  stop: Teardown;
}

const useCss = shared(() => adoptCss(css));

/** The boxes of the text in a badge's link and in the item after it. */
function textAround(badge: HTMLElement): DOMRect[] {
  const link = badge.parentElement!;
  const next = link.nextElementSibling ?? link.parentElement!.nextElementSibling;
  const boxes: DOMRect[] = [];
  const range = new Range();
  for (const root of next ? [link, next] : [link]) {
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      if (badge.contains(texts.currentNode)) continue;
      range.selectNodeContents(texts.currentNode);
      boxes.push(...range.getClientRects());
      // Only the start of the next item can be near.
      if (root === next && texts.currentNode.textContent!.trim()) break;
    }
  }
  return boxes;
}

function coversText(badge: HTMLElement): boolean {
  const own = badge.getBoundingClientRect();
  return textAround(badge).some(
    ({left, right, top, bottom}) =>
      left < own.right + 1 && right > own.left - 1 && top < own.bottom && bottom > own.top,
  );
}

/**
 * Badges take no room, so that no label moves or wraps. Each starts in its full form, and one that
 * would cover text falls back to a small dot. All are tried together, to lay the page out once a form.
 */
function fit(badges: HTMLElement[]): void {
  let unplaced = badges.filter((badge) => badge.isConnected);
  const isInline = (badge: HTMLElement): boolean =>
    getComputedStyle(badge.parentElement!).display === 'inline';
  const inline = new Set(unplaced.filter(isInline));
  for (const badge of unplaced) badge.dataset.fit = inline.has(badge) ? 'after' : 'full';
  for (const form of ['small', 'corner']) {
    unplaced = unplaced.filter(coversText);
    for (const badge of unplaced) badge.dataset.fit = form;
  }
}

export function createBadgeLayer(): BadgeLayer {
  let shown = new Map<HTMLElement, HTMLElement>();
  let frame = 0;
  const refit = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      fit([...shown.values()]);
    });
  };
  // A link in a closed drawer has no size until that opens.
  const observer = new ResizeObserver(refit);

  const draw: BadgeLayer['draw'] = (badges) => {
    const next = new Map<HTMLElement, HTMLElement>();
    for (const [link, badge] of badges) {
      if (!badge) continue;
      const {kind, state, label, text} = badge;
      const element = shown.get(link) ?? document.createElement('span');
      next.set(link, element);
      if (element.title !== label) {
        if (element.textContent.length !== text.length) refit();
        Object.assign(element, {
          className: `bridge-${kind}`,
          role: 'img',
          ariaLabel: label,
          title: label,
        });
        Object.assign(element.dataset, {bridge: kind, state});
        element.textContent = text;
      }
      if (element.parentNode === link) continue;
      link.append(element);
      // An inline link reports no size, but the item that holds it does.
      observer.observe(link.parentElement!);
      refit();
    }
    for (const [link, element] of shown) {
      if (next.has(link)) continue;
      element.remove();
      if (link.parentElement) observer.unobserve(link.parentElement);
    }
    shown = next;
  };

  const stop = combine(useCss(), useSiteLook(), () => {
    draw([]);
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
  return {draw, stop};
}
