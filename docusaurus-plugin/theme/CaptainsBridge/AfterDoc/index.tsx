import type {SlotProps} from 'captains-bridge';
import type {ReactNode} from 'react';

/** Shown below each doc that has the reader: a place for a feedback widget. */
export default function AfterDoc({metadata, frontMatter}: SlotProps): ReactNode {
  return null;
}
