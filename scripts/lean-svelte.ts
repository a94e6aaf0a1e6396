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
  // Nor a transition, nor `getAbortSignal()`. Lint rules keep all three out.
  'reactivity/effects.js': [
    ['if (transitions !== null)', 'if (false)'],
    ['if (effect.transitions !== null)', 'if (false)'],
    ['if (remaining > 0)', 'if (false)'],
    ['effect.ac?.abort(STALE_REACTION);', ''],
  ],
  'runtime.js': [['if (reaction.ac !== null)', 'if (false)']],
  'constants.js': [['STALE_REACTION = new', 'STALE_REACTION = /* @__PURE__ */ new']],
  // Their one boundary reports an error, with no `failed` snippet and no reset.
  'dom/blocks/boundary.js': [
    ['let failed = this.#props.failed;', 'const failed = undefined;'],
    ['onerror?.(error, reset);', 'onerror?.(error);'],
  ],
  // Only development builds and hydration fill these.
  'error-handling.js': [['\t\tapply_adjustments(error);', '']],
  'dom/task.js': [['if (idle_tasks.length > 0)', 'if (false)']],
  // They give no number or boolean to a read-only property, so any property will do.
  'dom/elements/attributes.js': [
    ['get_setters(element).includes(attribute)', 'attribute in element'],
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
      return edited.replaceAll(from, to);
    }, code);
  },
};
