export const importLater = (): Promise<typeof import('../later/index.ts')> =>
  import('../later/index.ts');

/** Jumps to a heading. If the code for that cannot be fetched, the browser's own jump does. */
export function jumpTo(id: string): void {
  importLater().then(
    (later) => later.jumpTo(id),
    () => (location.hash = encodeURIComponent(id)),
  );
}
