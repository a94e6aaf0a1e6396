import type {SlotProps} from 'captains-bridge';
import type {ReactNode} from 'react';

/** Shown above each doc that has the reader: a place for a byline. */
export default function BeforeDoc({metadata, frontMatter}: SlotProps): ReactNode {
  return null;
}
