import Dashboard from '../islands/dashboard/Dashboard.svelte';
import css from '../islands/dashboard/dashboard.css?inline';
import {mountIsland} from '../islands/shared/mount-island.ts';
import {adoptCss} from '../dom/adopt-css.ts';
import {setUp} from '../core/setups.ts';
import type {Teardown} from '../core/teardown.ts';

/** Messages and settings must be loaded. `navigate` is the site's router, if it has one. */
export const showDashboard = (target: Element, navigate?: (href: string) => void): Teardown =>
  setUp(
    () => adoptCss(css),
    () => mountIsland(Dashboard, target, {navigate}),
  );
