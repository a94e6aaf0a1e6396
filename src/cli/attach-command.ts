import {parseArgs} from 'node:util';
import {attach, detach} from '../indexer/attach/attach.ts';
import {loadOptions} from './config.ts';
import {attachedLines, changeLines, progressOn, warningLines} from './attach-report.ts';
import {UsageError} from '../indexer/attach/site-folder.ts';

const HELP = `Usage: captains-bridge attach <built-site-folder> [options]

Adds the Bridge, its index and a progress dashboard to a built static site.
Run it after each build. A second run changes nothing.

  --dry-run                 Say what would change, and write nothing
  --undo                    Restore the site, byte for byte
  --verbose                 List every file that is changed or skipped
  --strict                  Exit with code 1 if there are warnings
  --config <file>           Options as JSON; the flags below override them
  --include <glob>          Only these routes, such as "/guide/**" (repeatable)
  --exclude <glob>          Not these routes (repeatable)
  --progress-path <route>   The dashboard's route, or false (/reading-progress)
  --default-mode <mode>     bridge or classic (bridge)
  --appearance <look>       dark, auto for the site's colour mode, or site for its look (dark)
  --storage-prefix <text>   Start of every localStorage key
  --words-per-minute <n>    Reading speed (220)
  --sync-url <url>          The site's own endpoint for syncing progress
  --previous <build>        The last deployed build's folder or address: adds /whats-new and its feed
  --site-url <address>      The site's public address, for the feed's links
  -h, --help                Show this

To compare two builds, see captains-bridge changes --help.`;

const FLAGS = {
  'dry-run': {type: 'boolean', default: false},
  undo: {type: 'boolean', default: false},
  verbose: {type: 'boolean', default: false},
  strict: {type: 'boolean', default: false},
  help: {type: 'boolean', short: 'h', default: false},
  config: {type: 'string'},
  include: {type: 'string', multiple: true},
  exclude: {type: 'string', multiple: true},
  'progress-path': {type: 'string'},
  'default-mode': {type: 'string'},
  appearance: {type: 'string'},
  'storage-prefix': {type: 'string'},
  'words-per-minute': {type: 'string'},
  'sync-url': {type: 'string'},
  previous: {type: 'string'},
  'site-url': {type: 'string'},
} as const;

/** `captains-bridge attach`. Gives the lines to print. */
export async function runAttach(args: string[], assets: string): Promise<string[]> {
  const {values, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true});
  if (values.help) return [HELP];
  const [command, folder, ...extra] = positionals;
  if (command !== 'attach' || !folder || extra.length)
    throw new UsageError(`expected "attach" and one folder.\n\n${HELP}`);

  const {'dry-run': dryRun, verbose, 'words-per-minute': speed, 'progress-path': route} = values;
  const run = {folder, dryRun, onProgress: progressOn(process.stderr)};
  if (values.undo) return changeLines(await detach(run), dryRun, verbose);

  const options = loadOptions(values.config, {
    include: values.include,
    exclude: values.exclude,
    progressPath: route === 'false' ? false : route,
    defaultMode: values['default-mode'],
    appearance: values.appearance,
    storagePrefix: values['storage-prefix'],
    wordsPerMinute: Number(speed) || speed,
    sync: values['sync-url'] === undefined ? undefined : {url: values['sync-url']},
    changes: {previous: values.previous, siteUrl: values['site-url']},
  });
  const done = await attach(run, options, assets);
  const [lines, warnings] = [attachedLines(done, dryRun, verbose), warningLines(done, verbose)];
  if (warnings.length) console.warn(warnings.join('\n'));
  if (!values.strict || !warnings.length) return lines;
  console.log(lines.join('\n'));
  throw new UsageError('there are warnings, and --strict is set.');
}
