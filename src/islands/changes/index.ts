// Loaded when a reader first asks to see a change.
import {setUp} from '../../core/setups.ts';
import type {Teardown} from '../../core/teardown.ts';
import {adoptCss} from '../../dom/adopt-css.ts';
import type {ChangedChapter} from '../../stores/chapter-change.ts';
import {mountIsland} from '../shared/mount-island.ts';
import css from './diff-dialog.css?inline';
import DiffDialog from './DiffDialog.svelte';

/** The dialog goes in `<body>`, where the site's rules for an article's text do not reach it. */
export const showDiff = (chapters: ChangedChapter[], close: () => void): Teardown =>
  setUp(
    () => adoptCss(css),
    () => mountIsland(DiffDialog, document.body, {chapters, close}),
  );
