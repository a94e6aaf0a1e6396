import {atom} from 'nanostores';

export interface Position {
  /** A whole number: 0 at the top, 100 at the end. */
  percent: number;
  /** Index of the current chapter in `$page.chapters`. */
  chapter: number;
  /** Id of the current heading among those that Contents lists. */
  heading: string;
  minutesLeft: number;
}

export const START: Position = {percent: 0, chapter: 0, heading: '', minutesLeft: 0};

export const $position = atom<Position>(START);

/** The page as last measured, in document pixels. Scrolling reads only this. */
interface Geometry {
  /** The scroll offset that counts as 100%. */
  end: number;
  /** How much of the window the header and the telemetry strip cover. */
  inset: number;
  /** The height left for reading, between the inset and the console. */
  view: number;
  articleTop: number;
  articleHeight: number;
  /** From the start edge of the host's area to the article. */
  articleIndent: number;
  chapterTops: number[];
  /** The visible entries of Contents. */
  headings: {id: string; top: number}[];
}

export const $geometry = atom<Geometry | undefined>();

/** How much of the site's header is in view, and how much at most. */
export const $header = atom({visible: 0, full: 0});
