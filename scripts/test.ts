// Runs both test runners at once. Playwright starts by building the demo, which leaves a core free
// for about as long as vitest takes.
import {spawn} from 'node:child_process';
import {once} from 'node:events';

async function passes(command: string): Promise<boolean> {
  const [code] = await once(spawn(command, {shell: true, stdio: 'inherit'}), 'close');
  return code === 0;
}

const commands = ['npx vitest run', 'npx playwright test --project browser'];
const results = await Promise.all(commands.map(passes));
for (const [at, command] of commands.entries())
  console.log(`${results[at] ? 'Passed' : 'FAILED'}: ${command}`);
process.exitCode = results.every(Boolean) ? 0 : 1;
