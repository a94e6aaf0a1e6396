import {useDocsSidebar, useDocsVersion} from '@docusaurus/plugin-content-docs/client';
import {useEffect, useSyncExternalStore} from 'react';
import {isBridgeMode, isPartOn, watchMode} from '../mount/supervise.ts';
import {withProgress} from './with-progress.ts';

const dotsAreOn = (): boolean => isBridgeMode() && isPartOn('dots');

export default function SidebarDots(): null {
  const items = useDocsSidebar()?.items;
  const {pluginId, version} = useDocsVersion();
  const on = useSyncExternalStore(watchMode, dotsAreOn, () => false);

  useEffect(() => {
    if (!on) return;
    return withProgress(
      () => import('./lazy/dots.ts'),
      ({showDots}) => showDots(items ?? [], pluginId, version),
    );
  }, [on, items, pluginId, version]);
  return null;
}
