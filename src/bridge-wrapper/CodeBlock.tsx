import Inner from '@captains-bridge/inner/CodeBlock';
import type {Props} from '@theme/CodeBlock';
import type {ReactNode} from 'react';

/** Carries a fence's `bridge-skip` flag to the page, which Docusaurus otherwise drops. */
export default function CodeBlock(props: Props): ReactNode {
  const skipped = /(^|\s)bridge-skip(\s|$)/.test(props.metastring ?? '');
  return <Inner {...props} {...(skipped && {className: `${props.className ?? ''} bridge-skip`})} />;
}
