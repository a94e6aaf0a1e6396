// Toasts and announcements load late and go by themselves, so tests read a record of them. On screen
// one can be missed, and a retried "there is none" would pass as soon as a wrong one had gone.
import type {BrowserContext, Page} from '@playwright/test';

interface Notices {
  toasts: {text: string; animations: string[]}[];
  announcements: string[];
}

declare const notices: Notices;

export const recordNotices = (context: BrowserContext) =>
  context.addInitScript(() => {
    const seen: Notices = {toasts: [], announcements: []};
    Object.assign(window, {notices: seen});
    const lastText = new WeakMap<Element, string>();
    new MutationObserver(() => {
      for (const element of document.querySelectorAll('[data-bridge=toast],[role=status]')) {
        const text = element.textContent!.trim();
        if (text === (lastText.get(element) ?? '')) continue;
        lastText.set(element, text);
        if (!text) continue;
        if (element.role === 'status') seen.announcements.push(text);
        else {
          const running = element.getAnimations({subtree: true}) as CSSAnimation[];
          seen.toasts.push({text, animations: running.map(({animationName}) => animationName)});
        }
      }
    }).observe(document, {subtree: true, childList: true, characterData: true});
  });

/** The text of every toast since the document loaded. */
export const toasts = (page: Page) => page.evaluate(() => notices.toasts.map(({text}) => text));

export const toastAnimations = (page: Page) =>
  page.evaluate(() => notices.toasts.flatMap(({animations}) => animations));

/** Everything that a live region has said since the document loaded. */
export const announcements = (page: Page) => page.evaluate(() => notices.announcements);
