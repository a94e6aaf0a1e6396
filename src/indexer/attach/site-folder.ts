import {accessSync, chmodSync, constants, existsSync, lstatSync, mkdirSync} from 'node:fs';
import {readdirSync, readFileSync, rmdirSync, rmSync} from 'node:fs';
import {statSync, writeFileSync} from 'node:fs';
import {rename} from 'node:fs/promises';
import path from 'node:path';
import {ASSET_FOLDER} from '../../standalone/site.ts';

export const MANIFEST = `${ASSET_FOLDER}attached.json`;

const STAGED = '.captains-bridge-tmp';

// Replacing a file waits for the disk, so several are moved at once.
const MOVES_AT_ONCE = 8;

/** Something that the user can put right. Its message is all that they need to see. */
export class UsageError extends Error {}

/** A built site. Names are relative to `folder`, with forward slashes. */
export interface SiteFolder {
  folder: string;
  files: Set<string>;
  /** Symbolic links, which are never followed. */
  links: string[];
  /** Folders that were attached as sites of their own, which are left to their own runs. */
  nested: string[];
}

export const isHtml = (name: string): boolean => /\.html?$/i.test(name);

export const causeOf = (error: unknown): string =>
  (error as Error).message.replace(/^[A-Z]+: ([^,]*),.*/s, '$1');

export function openSite(folder: string): SiteFolder {
  if (!existsSync(folder))
    throw new UsageError(`"${folder}" does not exist. Build the site first.`);
  if (!statSync(folder).isDirectory()) throw new UsageError(`"${folder}" is not a folder.`);
  const site: SiteFolder = {folder, files: new Set(), links: [], nested: []};
  const walk = (prefix: string): void => {
    const entries = readdirSync(path.join(folder, prefix), {withFileTypes: true});
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + entry.name;
      if (entry.isSymbolicLink()) site.links.push(name);
      else if (entry.isFile()) site.files.add(name);
      else if (!entry.isDirectory() || /^(\.git|node_modules)$/.test(entry.name)) continue;
      else if (existsSync(path.join(folder, name, MANIFEST))) site.nested.push(`${name}/`);
      else walk(`${name}/`);
    }
  };
  walk('');
  if (![...site.files].some(isHtml) && !site.nested.length)
    throw new UsageError(`"${folder}" holds no HTML file. Give the folder that the build writes.`);
  return site;
}

export const readFrom = ({folder}: Pick<SiteFolder, 'folder'>, name: string): Buffer =>
  readFileSync(path.join(folder, name));

/** Throws unless a file can be put at `name` without passing through a link. */
function checkWritable({folder}: SiteFolder, name: string): void {
  const steps = name.split('/');
  let parent = folder;
  for (const [at, step] of steps.entries()) {
    const file = path.join(parent, step);
    const stats = lstatSync(file, {throwIfNoEntry: false});
    if (!stats) break;
    if (stats.isSymbolicLink()) throw new Error(`${file} is a symbolic link`);
    if (at < steps.length - 1) parent = file;
    else if (!stats.isFile()) throw new Error('it is not a file');
    // A rename would replace it all the same, but somebody meant it to stay.
    else if (!(stats.mode & 0o222)) throw new Error('it is read-only');
    else accessSync(file, constants.W_OK);
  }
  accessSync(parent, constants.W_OK);
}

function removeEmptyParents({folder}: SiteFolder, name: string): void {
  for (let parent = path.dirname(name); parent !== '.'; parent = path.dirname(parent)) {
    // Tried and not listed first: the index's folders hold a file for every page.
    try {
      rmdirSync(path.join(folder, parent));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return;
    }
  }
}

/** A file's new bytes, or `null` to remove it. */
export type Change = [name: string, bytes: Buffer | null];

/**
 * Makes all the changes or none, and gives the names of the files that differed. Each file is
 * written beside its place, and none is moved in until all are written.
 */
export async function applyChanges(
  site: SiteFolder,
  changes: Iterable<Change>,
  dryRun: boolean,
): Promise<string[]> {
  const full = (name: string): string => path.join(site.folder, name);
  const written: string[] = [];
  const removed: string[] = [];
  const stage = ([name, bytes]: Change): void => {
    const before = site.files.has(name) ? statSync(full(name)) : undefined;
    if (bytes && before?.size === bytes.length && bytes.equals(readFrom(site, name))) return;
    checkWritable(site, name);
    (bytes ? written : removed).push(name);
    if (!bytes || dryRun) return;
    mkdirSync(path.dirname(full(name)), {recursive: true});
    writeFileSync(full(name + STAGED), bytes, {flag: 'wx'});
    if (before) chmodSync(full(name + STAGED), before.mode);
  };
  const remove = (name: string): void => {
    rmSync(full(name), {force: true});
    removeEmptyParents(site, name);
  };

  // Left by a run that was interrupted.
  if (!dryRun) [...site.files].filter((name) => name.endsWith(STAGED)).forEach(remove);
  let failing = '';
  try {
    for (const change of changes) {
      [failing] = change;
      stage(change);
    }
  } catch (error) {
    if (!dryRun) for (const name of written) remove(name + STAGED);
    if (error instanceof UsageError) throw error;
    throw new UsageError(`cannot write ${full(failing)}: ${causeOf(error)}. Nothing was changed.`);
  }
  if (!dryRun) {
    const queue = written.values();
    const moveIn = async (): Promise<void> => {
      for (const name of queue) await rename(full(name + STAGED), full(name));
    };
    await Promise.all(Array.from({length: MOVES_AT_ONCE}, moveIn));
    removed.forEach(remove);
  }
  return [...written, ...removed];
}
