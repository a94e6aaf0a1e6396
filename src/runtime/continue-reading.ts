import Continue from '../islands/continue/Continue.svelte';
import css from '../islands/continue/continue.css?inline';
import {mountIsland} from '../islands/shared/mount-island.ts';
import {adoptCss} from '../dom/adopt-css.ts';
import {setUp} from '../core/setups.ts';
import type {Teardown} from '../core/teardown.ts';

/** Messages and settings must be loaded. `navigate` is the site's router, if it has one. */
export const showContinue = (target: Element, navigate?: (href: string) => void): Teardown =>
  setUp(
    () => adoptCss(css),
    () => mountIsland(Continue, target, {navigate}),
  );
