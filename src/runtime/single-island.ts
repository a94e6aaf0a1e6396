// What each single island shows. `public-islands.ts` downloads this, and Svelte, on first use.
import type {Component} from 'svelte';
import {shared} from '../core/setups.ts';
import {combine, type Teardown} from '../core/teardown.ts';
import {adoptCss} from '../dom/adopt-css.ts';
import {surveyPage} from '../dom/survey/survey-page.ts';
import {keepEventsIn} from '../dom/keep-events-in.ts';
import {watchKeys} from '../dom/keys.ts';
import {watchNavDots} from '../dom/nav-dots.ts';
import {schemeCss} from '../hosts/layout-css.ts';
import {SIZES_CSS} from '../hosts/sizes.ts';
import card from '../islands/card/index.ts';
import Console from '../islands/console/Console.svelte';
import Gutter from '../islands/gutter/Gutter.svelte';
import Help from '../islands/help/Help.svelte';
import mark from '../islands/mark/index.ts';
import Rail from '../islands/rail/Rail.svelte';
import Resume from '../islands/resume/Resume.svelte';
import type {ChapterIsland} from '../islands/shared/island.ts';
import {mountIsland} from '../islands/shared/mount-island.ts';
import Telemetry from '../islands/telemetry/Telemetry.svelte';
import Toast from '../islands/toast/Toast.svelte';
import {$helpOpen} from '../stores/panels.ts';
import type {SiteReading} from './follow-page.ts';
import {followFocusMode} from './mount-bridge.ts';
import {showAtChapters, useSession, useStyles} from './session.ts';

type Setup = () => Teardown;

/** The steps that show an island on one page, in order. */
export type Show = (reading: SiteReading) => Setup[];

const tracked: Show = (reading) => [
  () => surveyPage(reading, reading.described),
  () => useSession(reading),
];

const styled: Show = (reading) => [
  ...tracked(reading),
  useStyles,
  () => adoptCss(SIZES_CSS + schemeCss(reading.host)),
];

function inTarget<Props extends object>(
  island: Component<Props>,
  props: Props,
  target: Element,
): Show {
  const show = (): Teardown => {
    // No box of its own, so the target lays the island out. It bounds `keepEventsIn`.
    const root = document.createElement('div');
    root.style.display = 'contents';
    target.append(root);
    return combine(() => root.remove(), mountIsland(island, root, props), keepEventsIn(root));
  };
  return (reading) => [...styled(reading), show];
}

function atChapters(island: ChapterIsland): Show {
  const show = shared(() => showAtChapters(island));
  return (reading) => [...styled(reading), show];
}

/** The islands that go in an element of the site's. */
export const IN_TARGET = {
  telemetry: (target) => inTarget(Telemetry, {controls: false}, target),
  gutter: (target) => inTarget(Gutter, {}, target),
  rail: (target) => inTarget(Rail, {}, target),
  console: (target) => inTarget(Console, {controls: false}, target),
  resume: (target) => inTarget(Resume, {}, target),
  toast: (target) => inTarget(Toast, {}, target),
  help: (target) => (reading) => [
    ...inTarget(Help, {}, target)(reading),
    () => combine(watchKeys(), followFocusMode({reading}), () => $helpOpen.set(false)),
  ],
} satisfies Record<string, (target: Element) => Show>;

/** The islands that find their own places. */
export const IN_PAGE = {
  nothing: tracked,
  cards: atChapters(card),
  marks: atChapters(mark),
  dots: (reading) => [
    ...tracked(reading),
    () => adoptCss(schemeCss(reading.host)),
    () => watchNavDots(reading.host),
  ],
} satisfies Record<string, Show>;
