import type {SlotProps} from 'captains-bridge';
import type {FunctionComponent} from 'react';

/** Swizzle this to show something below the doc, such as a feedback widget. It is given `metadata` and `frontMatter`. */
const AfterDoc: FunctionComponent<SlotProps> = () => null;

export default AfterDoc;
