import type {Plugin} from 'vite';

/** The islands are mounted, never hydrated. As a constant, Svelte's flag takes its branches with it. */
export const withoutHydration: Plugin = {
  name: 'without-hydration',
  transform: {
    filter: {id: /svelte\/src\/internal\/client\/dom\/hydration\.js$/},
    handler(code) {
      const [flag, setter] = ['export let hydrating = false;', '\thydrating = value;'];
      if (!code.includes(flag) || !code.includes(setter))
        this.error('Svelte has changed its hydration flag.');
      return code.replace(flag, 'export const hydrating = false;').replace(setter, '');
    },
  },
};
