import type {DocFrontMatter, DocMetadata} from '@docusaurus/plugin-content-docs';
import {setUp} from '../core/setups.ts';
import {adoptCss} from '../dom/adopt-css.ts';
import frameCss from '../hosts/docusaurus-frame.css?inline';
import {docusaurus} from '../hosts/docusaurus.ts';
import {loadCheckedSettings} from '../runtime/load-settings.ts';
import {mountWholeBridge} from '../runtime/mount-bridge.ts';
import type {LoadedBridge} from '../runtime/supervise.ts';
import type {PageOverrides} from '../core/options/types.ts';
import type {Reading} from '../stores/page.ts';
import {setMode} from '../dom/switch-layout.ts';
import {useSync} from '../runtime/use-sync.ts';
import {getSite} from '../stores/site.ts';
import {watchRailLane} from './rail-lane.ts';
import './messages.ts';

interface Doc {
  metadata: Pick<DocMetadata, 'permalink' | 'title'>;
  frontMatter: DocFrontMatter & {bridge?: PageOverrides | true};
  themeConfig: {tableOfContents?: {minHeadingLevel: number; maxHeadingLevel: number}};
  article: HTMLElement;
  frame: HTMLElement;
  navigate: (href: string) => void;
  setRailFooter: (element: HTMLElement) => void;
}

function readingOf({metadata, frontMatter, themeConfig, article, navigate}: Doc): Reading {
  const levels = themeConfig.tableOfContents;
  return {
    host: docusaurus,
    article,
    navigate,
    showHash: (id) => navigate(`${location.search}#${encodeURIComponent(id)}`),
    href: metadata.permalink,
    title: metadata.title,
    overrides: typeof frontMatter.bridge === 'object' ? frontMatter.bridge : {},
    toc: !frontMatter.hide_table_of_contents && {
      min: frontMatter.toc_min_heading_level ?? levels?.minHeadingLevel ?? 2,
      max: frontMatter.toc_max_heading_level ?? levels?.maxHeadingLevel ?? 3,
    },
  };
}

// Where only the serve-time override asks for sync, no client module has started it.
if (!getSite().options.sync) useSync();

let settings: Promise<void> | undefined;

const loadOnce = (): Promise<void> => (settings ??= loadCheckedSettings());

export async function loadDashboard(): Promise<
  typeof import('../runtime/dashboard.ts').showDashboard
> {
  const [{showDashboard}] = await Promise.all([import('../runtime/dashboard.ts'), loadOnce()]);
  return showDashboard;
}

export async function loadBridge(doc: Doc): Promise<LoadedBridge> {
  await loadOnce();
  return {
    enable: () => setMode('bridge'),
    mount: (onError) => {
      const railFooter = document.createElement('div');
      doc.setRailFooter(railFooter);
      return setUp(
        () => adoptCss(frameCss),
        () =>
          mountWholeBridge({
            reading: readingOf(doc),
            frame: doc.frame,
            watchRoom: (report) => watchRailLane(doc.article, doc.frame, report),
            railFooter,
            onError,
          }),
      );
    },
  };
}
