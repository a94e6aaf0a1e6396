import type {SlotProps} from 'captains-bridge';
import type {FunctionComponent} from 'react';

/** Swizzle this to show something above the doc, such as a byline. It is given `metadata` and `frontMatter`. */
const BeforeDoc: FunctionComponent<SlotProps> = () => null;

export default BeforeDoc;
