import type {SlotProps} from 'captains-bridge';
import type {ReactNode} from 'react';

/** Shown at the foot of the rail. */
export default function RailFooter({metadata, frontMatter}: SlotProps): ReactNode {
  return null;
}
