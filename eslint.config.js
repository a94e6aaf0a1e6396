import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import {defineConfig, globalIgnores} from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const REACT = {
  regex: '^(react|react-dom|@docusaurus|@theme|@generated)(/|$)',
  message: 'React and Docusaurus belong in docusaurus-plugin/ and src/bridge-wrapper/.',
};

const forbid = (...patterns) => ({'no-restricted-imports': ['error', {patterns}]});

const above = (...folders) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})/`,
  message: 'Imports run one way: entry, mount, islands, stores, pure logic.',
});

export default defineConfig(
  globalIgnores(['**/dist', '**/build', '**/.docusaurus', '.work', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {languageOptions: {globals: {...globals.browser, ...globals.node}}},
  {files: ['**/*.svelte'], languageOptions: {parserOptions: {parser: ts.parser}}},
  {
    files: ['{src,docusaurus-plugin,scripts,bench}/**/*.{ts,tsx,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
    },
  },
  {
    files: ['src/**/*.svelte'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.name=/^\\$(state|bindable)$/]',
          message: 'Use $state.raw: see scripts/lean-svelte.ts.',
        },
        {
          selector:
            'SvelteDirective[kind=/^(Transition|Animation)$/], Identifier[name=getAbortSignal], SvelteSnippetBlock[id.name=failed]',
          message: 'This is compiled out: see scripts/lean-svelte.ts.',
        },
      ],
    },
  },
  // An empty slot names its props for the owner who ejects it.
  {files: ['docusaurus-plugin/theme/**'], rules: {'@typescript-eslint/no-unused-vars': 'off'}},
  {files: ['**/*.cjs'], rules: {'@typescript-eslint/no-require-imports': 'off'}},
  {files: ['src/**'], ignores: ['src/bridge-wrapper/**'], rules: forbid(REACT)},
  {files: ['src/islands/**'], rules: forbid(REACT, above('mount', 'cli'))},
  {files: ['src/{stores,page}/**'], rules: forbid(REACT, above('mount', 'cli', 'islands'))},
  {
    files: ['src/{commands,outline,progress,options,hosts}/**'],
    rules: forbid(REACT, above('mount', 'cli', 'islands', 'stores', 'page')),
  },
  {
    files: ['src/**'],
    ignores: ['src/stores/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {name: 'localStorage', message: 'Only src/stores/ touches storage.'},
      ],
    },
  },
);
