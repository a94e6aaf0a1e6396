import Dashboard from '../islands/dashboard/Dashboard.svelte';
import css from '../islands/dashboard/dashboard.css?inline';
import {mountIsland} from '../islands/parts/island.ts';
import {adoptCss} from '../page/adopt-css.ts';
import {setUp, type Teardown} from '../teardown.ts';

/** Messages and settings must be loaded. `navigate` is the site's router, if it has one. */
export const showDashboard = (target: Element, navigate?: (href: string) => void): Teardown =>
  setUp(
    () => adoptCss(css),
    () => mountIsland(Dashboard, target, {navigate}),
  );
