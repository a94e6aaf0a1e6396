import Inner from '@captains-bridge/inner/DocRoot/Layout';
import type {Props} from '@theme/DocRoot/Layout';
import type {ReactNode} from 'react';
import SidebarDots from './SidebarDots.tsx';

/** The sidebar outlives each doc, and generated index pages have it too, so the dots live here. */
export default function DocRootLayout(props: Props): ReactNode {
  return (
    <>
      <Inner {...props} />
      <SidebarDots />
    </>
  );
}
