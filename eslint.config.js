import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FOLDERS = [
  'linalg',
  'analysis',
  'dataset',
  'worker',
  'state',
  'views',
  'ui',
  'export',
  'offline',
  'cli',
];
const MATRIX = 'linalg/matrix';
/** Pure, and cheap enough to call while drawing a frame. */
const CHEAP = [
  MATRIX,
  'linalg/vector',
  'linalg/random',
  'analysis/variance',
  'analysis/rebuild',
  'analysis/statistics',
  'analysis/neighbours',
  'analysis/classify/split',
  'analysis/cluster/groups',
  'analysis/cluster/levels',
  'analysis/cluster/tree',
  'dataset/image/align',
  'dataset/image/resample',
];

/** What each folder may import: the table in docs/architecture.md. `types` admits any type too. */
const LAYERS = {
  linalg: { may: [], packages: '[^.]' },
  analysis: { may: ['linalg/'], packages: '[^.]' },
  dataset: { may: [MATRIX, 'linalg/random'], packages: '(react|comlink|zustand)' },
  worker: { may: ['linalg/', 'analysis/', 'dataset/'], packages: '(react|zustand)' },
  state: { may: ['worker/client', MATRIX], types: true },
  views: { may: ['state/', 'ui/', 'export/', ...CHEAP], types: true, packages: '(plotly|comlink)' },
  ui: { may: [] },
  export: { may: [], types: true },
  offline: { may: [] },
  cli: { may: [] },
};

function importRule([folder, { may, types = false, packages }]) {
  const allowed = [`${folder}/`, ...may].join('|');
  const patterns = [
    {
      regex: `^(\\.\\./)+(?!${allowed})(${FOLDERS.join('|')})/`,
      allowTypeImports: types,
      message: `${folder}/ may import ${may.join(', ') || 'no other folder'}.`,
    },
    ...(packages
      ? [{ regex: `^${packages}`, message: `${folder}/ may not use this package.` }]
      : []),
  ];
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'dist-cli', 'test-results', '.cache'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  { files: ['*.js', 'tools/*.js'], languageOptions: { globals: globals.node } },
  { files: ['src/offline/*.js'], languageOptions: { globals: globals.serviceworker } },
  {
    files: ['src/**/*.{ts,tsx}', 'tools/*.ts'],
    ignores: ['**/*.as.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.node.json'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      'max-lines': ['error', 300],
    },
  },
  {
    files: ['src/{views,ui,state}/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/{linalg,analysis}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'self',
        'navigator',
        'postMessage',
        'OffscreenCanvas',
      ],
    },
  },
  Object.entries(LAYERS).map(importRule),
);
