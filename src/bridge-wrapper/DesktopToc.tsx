import Inner from '@captains-bridge/inner/DocItem/TOC/Desktop';
import {useContext, useSyncExternalStore, type ReactNode} from 'react';
import {isBridgeMode, isPartOn, watchMode} from '../mount/supervise.ts';
import {ReaderContext} from './reader-context.ts';

const railIsOn = (): boolean => isBridgeMode() && isPartOn('rail');

/**
 * The stock table of contents, unless the rail replaces it. Merely hidden, it would go on measuring
 * every heading at each scroll. The server renders it, for readers with no JavaScript.
 */
export default function DesktopToc(props: object): ReactNode {
  const replaced = useSyncExternalStore(watchMode, railIsOn, () => false);
  return useContext(ReaderContext) && replaced ? null : <Inner {...props} />;
}
