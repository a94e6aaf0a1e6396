import type {SlotProps} from 'captains-bridge';
import type {FunctionComponent} from 'react';

/** Swizzle this to show something at the foot of the rail. It is given `metadata` and `frontMatter`. */
const RailFooter: FunctionComponent<SlotProps> = () => null;

export default RailFooter;
