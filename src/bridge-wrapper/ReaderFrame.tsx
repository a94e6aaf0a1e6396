import {useDoc} from '@docusaurus/plugin-content-docs/client';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import useIsomorphicLayoutEffect from '@docusaurus/useIsomorphicLayoutEffect';
import RailFooter from '@theme/CaptainsBridge/RailFooter';
import {useRef, useState, type ReactNode} from 'react';
import {createPortal} from 'react-dom';
import {supervise, type LoadedReader} from '../mount/supervise.ts';
import {useBridgeData} from './plugin-data.ts';

/** The element that the islands mount into. React renders nothing inside it. */
export default function ReaderFrame(): ReactNode {
  const {metadata, frontMatter} = useDoc();
  const {themeConfig} = useDocusaurusContext().siteConfig;
  const {labels} = useBridgeData();
  const frame = useRef<HTMLDivElement>(null);
  const [railFooter, setRailFooter] = useState<HTMLElement>();

  // A layout effect, so that the instruments do not blink between two docs.
  useIsomorphicLayoutEffect(() => {
    const doc = {metadata, frontMatter, themeConfig, frame: frame.current!, setRailFooter};
    const load = (): Promise<LoadedReader> =>
      import('./lazy/reader.ts').then(({loadReader}) => loadReader(doc));
    return supervise(load, labels.enable, doc.frame);
  }, [metadata, frontMatter, themeConfig, labels]);

  return (
    <>
      <div ref={frame} />
      {railFooter &&
        createPortal(<RailFooter metadata={metadata} frontMatter={frontMatter} />, railFooter)}
    </>
  );
}
