import {inflateRawSync} from 'node:zlib';
import {textFile} from '../../core/progress/index-format.ts';
import {indexFiles, type SiteFacts} from '../index-files.ts';
import {readIndex, type SiteIndex} from '../read-index.ts';
import type {PageSummary} from '../summarise-page.ts';

/** The index that these pages would be given, in memory. A text is inflated only when it is read. */
export function holdIndex(summaries: PageSummary[], site: SiteFacts): Promise<SiteIndex> {
  const texts = new Map(summaries.map((page) => [textFile(page), page.deflatedText]));
  const files = new Map<string, string>();
  for (const [name, text] of indexFiles(summaries, site))
    if (!texts.has(name)) files.set(name, text.toString());
  return readIndex(async (name) => files.get(name) ?? inflateRawSync(texts.get(name)!).toString());
}
