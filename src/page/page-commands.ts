import {isDestructive} from '../commands/destructive.ts';
import {extractCommands, MAX_BLOCK_LENGTH, mayHoldCommands} from '../commands/extract.ts';
import type {ScriptFile, ScriptStep} from '../commands/types.ts';
import type {CodeBlock} from './code-blocks.ts';

export interface PageCommand extends ScriptStep {
  /** Stays the same when a tab change adds or removes other commands. */
  key: string;
  chapter: string;
  block: HTMLElement;
  destructive: boolean;
}

export interface PageCommands {
  commands: PageCommand[];
  files: Required<ScriptFile>[];
  /** Blocks too large to scan. */
  skipped: number;
}

export function collectCommands(blocks: CodeBlock[]): PageCommands {
  const found: PageCommands = {commands: [], files: [], skipped: 0};
  const repeats = new Map<string, number>();
  for (const {element, language, title, chapter, readCode} of blocks) {
    if (!title && !mayHoldCommands(language)) continue;
    const code = readCode();
    if (code.length > MAX_BLOCK_LENGTH) {
      found.skipped++;
      continue;
    }
    const commands = extractCommands(code, language);
    if (title && !commands.length)
      found.files.push({path: title, content: code, before: found.commands.length});
    for (const command of commands) {
      const repeat = (repeats.get(command.text) ?? 0) + 1;
      repeats.set(command.text, repeat);
      const key = `${repeat} ${command.text}`;
      found.commands.push({
        ...command,
        key,
        chapter,
        language,
        block: element,
        destructive: isDestructive(command),
      });
    }
  }
  return found;
}

/** The ticked commands as script steps, with each file still before the same ones. */
export function tickedPart(
  {commands, files}: PageCommands,
  unticked: ReadonlySet<string>,
): {steps: PageCommand[]; files: ScriptFile[]} {
  const steps: PageCommand[] = [];
  const stepsBefore = commands.map((command) =>
    unticked.has(command.key) ? steps.length : steps.push(command) - 1,
  );
  return {
    steps,
    files: files.map((file) => ({...file, before: stepsBefore[file.before] ?? steps.length})),
  };
}
