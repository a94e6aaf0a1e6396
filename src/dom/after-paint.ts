import type {Teardown} from '../core/teardown.ts';

/** Runs `work` one frame after the next, so that the control that was pressed is painted first. */
export function afterPaint(work: () => void): Teardown {
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(work)));
  return () => cancelAnimationFrame(frame);
}
