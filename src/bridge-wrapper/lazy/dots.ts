// An entry of its own: were `show-dots.ts` imported lazily, the reader's chunk would need a namespace for it.
export {showDots} from './show-dots.ts';
