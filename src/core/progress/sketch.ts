// A sketch is 32 characters that tell how alike two texts are without holding either. It is a
// one-permutation MinHash of the text's word pairs. Stored marks hold sketches, so the method must
// never change.
import {UNSPACED} from '../changes/normalise.ts';
import {hashPair} from './short-hash.ts';

const BINS = 32;
const EMPTY_BIN = '.';
// Above any hash, since five of a pair's 32 bits go to choosing its bin.
const NO_HASH = 2 ** 27;
const SYMBOLS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

// Less than this, such as "Coming soon", could be any chapter's text.
const FEWEST_WORDS = 3;

const UNSPACED_LETTER = new RegExp(UNSPACED, 'g');

// Letters, marks and digits. ASCII is told apart first, since Unicode's classes are slow to test.
const WORD = /(?:[a-z\d]+|(?!\p{ASCII})[\p{L}\p{M}\p{N}])+/gu;

/** Empty for a text that is too short to identify a chapter. */
export function sketchOf(text: string): string {
  const spaced = text.toLowerCase().replace(UNSPACED_LETTER, ' $& ');
  const words = spaced.match(WORD) ?? [];
  if (words.length < FEWEST_WORDS) return '';
  const least = new Int32Array(BINS).fill(NO_HASH);
  let previous = 0;
  for (const word of [...words, '']) {
    const hashes = hashPair(word);
    const pair = previous ^ hashes[1];
    const bin = pair & (BINS - 1);
    least[bin] = Math.min(least[bin]!, pair >>> 5);
    previous = hashes[0];
  }
  return [...least]
    .map((hash) => (hash < NO_HASH ? SYMBOLS[hash % SYMBOLS.length] : EMPTY_BIN))
    .join('');
}

/** The estimated share of word pairs that two texts have in common, from 0 to 1. */
export function similarity(a: string, b: string): number {
  let used = 0;
  let equal = 0;
  for (let bin = 0; bin < BINS; bin++) {
    if (a[bin] === EMPTY_BIN && b[bin] === EMPTY_BIN) continue;
    used++;
    if (a[bin] === b[bin]) equal++;
  }
  return used && equal / used;
}
