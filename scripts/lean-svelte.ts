import type {Plugin} from 'vite';

/** Parts of Svelte's runtime that the islands never reach, but that no bundler can prove dead. */
const EDITS: Record<string, [from: string, to: string][]> = {
  // They are mounted, never hydrated.
  'dom/hydration.js': [
    ['export let hydrating = false;', 'export const hydrating = false;'],
    ['\thydrating = value;', ''],
  ],
  // They use only `$state.raw`, which a lint rule enforces.
  'reactivity/sources.js': [['should_proxy ? proxy(value) : value', 'value']],
  // They have no `animate:` directive.
  'dom/blocks/each.js': [
    ['var is_animated = (flags & EACH_IS_ANIMATED) !== 0;', 'const is_animated = false;'],
  ],
  // Not a saving: a site's own Svelte 4, such as Pagefind's search, throws if this has no `v`.
  'dom/template.js': [['(window.__svelte ??= {})', '(window.__svelte ??= {v: new Set()})']],
};

/** Makes the runtime smaller on every doc page. The build fails if Svelte's source no longer fits. */
export const leanSvelte: Plugin = {
  name: 'lean-svelte',
  transform(code, id) {
    const edits = EDITS[id.split('/svelte/src/internal/client/')[1] ?? ''];
    return edits?.reduce((edited, [from, to]) => {
      if (!edited.includes(from)) this.error(`Expected to find "${from}".`);
      return edited.replace(from, to);
    }, code);
  },
};
