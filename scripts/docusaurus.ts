import {spawn, type ChildProcessWithoutNullStreams} from 'node:child_process';
import {once} from 'node:events';
import {createRequire} from 'node:module';
import path from 'node:path';

/** Starts the `docusaurus` command that a site resolves, in that site's folder. */
export function spawnDocusaurus(
  site: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): ChildProcessWithoutNullStreams {
  const cli = createRequire(path.join(site, 'package.json')).resolve(
    '@docusaurus/core/bin/docusaurus.mjs',
  );
  // A test runner's or a bundler's NODE_ENV would leak into the site's build.
  const own = {
    NODE_ENV: undefined,
    NODE_OPTIONS: undefined,
    NO_UPDATE_NOTIFIER: '1',
    FORCE_COLOR: '0',
  };
  return spawn(process.execPath, [cli, ...args], {
    cwd: site,
    env: {...process.env, ...own, ...env},
  });
}

/** Runs a `docusaurus` command and gives its output. If it fails, so does this, with the output. */
export async function docusaurus(
  site: string,
  args: string[],
  env?: NodeJS.ProcessEnv,
): Promise<string> {
  const child = spawnDocusaurus(site, args, env);
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`docusaurus ${args.join(' ')} failed in ${site}:\n${output}`);
  return output;
}
