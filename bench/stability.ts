import type {Page} from '@playwright/test';

interface Watched {
  layoutShift: number;
  articles: Set<Element>;
}

/**
 * From the next navigation on, adds up layout shifts and counts the article elements that the page
 * has had. Returns the function that reads both.
 */
export async function watchStability(
  page: Page,
): Promise<() => Promise<{layoutShift: number; articles: number}>> {
  await page.addInitScript(() => {
    const watched: Watched = {layoutShift: 0, articles: new Set()};
    Object.assign(window, {watched});
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries())
        watched.layoutShift += (entry as unknown as {value: number}).value;
    }).observe({type: 'layout-shift', buffered: true});
    new MutationObserver(() => {
      const article = document.querySelector('.theme-doc-markdown');
      if (article) watched.articles.add(article);
    }).observe(document, {subtree: true, childList: true});
  });
  return () =>
    page.evaluate(async () => {
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done, 300)));
      const {layoutShift, articles} = (window as unknown as {watched: Watched}).watched;
      return {layoutShift, articles: articles.size};
    });
}
