import {listCalls} from './scan/statements.ts';
import type {Command, ScriptFile} from './types.ts';

const SEGMENT = /^[\p{L}\p{N}_.][\p{L}\p{M}\p{N}_.+-]*$/u;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** The title as a path below the working folder, or undefined if it is anything else. */
export function safePath(title: string): string | undefined {
  const path = title.replace(/^\.\//, '');
  const isSafe = (segment: string): boolean =>
    SEGMENT.test(segment) && !segment.endsWith('.') && !WINDOWS_DEVICE.test(segment);
  // A title such as "pod" or "Output" is a caption, even if a command holds the same word.
  const isFileName = /[./]|.file$/.test(path);
  return path.length < 256 && isFileName && path.split('/').every(isSafe) ? path : undefined;
}

/** The relative paths that a command's words hold, as in `-f ./a`, `--file=a`, `@a` or `$PWD/a:/b`. */
function namedPaths(command: Command): string[] {
  return listCalls(command)
    .flat()
    .flatMap((word) =>
      word
        .replaceAll('\\', '/')
        .replace(/(?:\$PWD|\$\{PWD\}|\$\(pwd\)|`pwd`|%cd%)\/|file:\/\//gi, '')
        .split(/[=:,@<]/),
    )
    .map((path) => path.replace(/^\.\//, ''));
}

/** Hands out each file once, to the first command after it that names it. */
export class FileQueue {
  private upcoming: ScriptFile[];
  private waiting = new Map<string, ScriptFile>();

  constructor(files: ScriptFile[]) {
    this.upcoming = [...files].sort((a, b) => (a.before ?? 0) - (b.before ?? 0)).reverse();
  }

  /** `index` is the command's place among the steps, and must only grow. */
  takeFor(command: Command, index: number): ScriptFile[] {
    while (this.upcoming.length && (this.upcoming.at(-1)!.before ?? 0) <= index) {
      const file = this.upcoming.pop()!;
      const path = safePath(file.path);
      if (path) this.waiting.set(path, {...file, path});
    }
    if (!this.waiting.size) return [];
    return namedPaths(command).flatMap((path) => {
      const file = this.waiting.get(path);
      this.waiting.delete(path);
      return file ?? [];
    });
  }
}
