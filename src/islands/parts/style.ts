/** Sets one style property. Svelte's `style:` directive would add a CSS parser to every page. */
export const style =
  (name: string, value: string | number) =>
  (element: HTMLElement): void =>
    element.style.setProperty(name, `${value}`);
