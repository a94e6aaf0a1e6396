/**
 * One chunk holds all that a doc page needs: split further, the parts would be repeated or compress
 * worse, and the first mark would wait for its sidebar dot.
 */
export const importReader = (): Promise<typeof import('./lazy/reader.ts')> =>
  import(/* webpackChunkName: 'captains-bridge' */ './lazy/reader.ts');
