import type {Difficulty, Level, PageOverrides} from '../options/types.ts';
import type {Content} from './outline.ts';

/** Minutes per word. An author's figure for the page is shared out over its words. */
export function paceOf(pageWords: number, wordsPerMinute: number, page: PageOverrides): number {
  return page.minutes && pageWords ? page.minutes / pageWords : 1 / wordsPerMinute;
}

export function levelOf(
  chapter: Content,
  difficulty: Difficulty | false,
  page: PageOverrides,
): Level | false {
  if (page.difficulty !== undefined) return page.difficulty;
  if (!difficulty) return false;
  const {weights, thresholds} = difficulty;
  const score =
    chapter.codeBlocks * weights.codeBlock +
    chapter.inlineCodes * weights.inlineCode +
    chapter.words * weights.word;
  if (score < thresholds.intermediate) return 'beginner';
  return score < thresholds.advanced ? 'intermediate' : 'advanced';
}

/** Whole minutes to show: anything at all is at least one. */
export const wholeMinutes = (minutes: number): number =>
  minutes > 0 ? Math.max(1, Math.round(minutes)) : 0;
