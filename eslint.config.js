import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { ENGINE_PARTS, importDirections } from './scripts/import-directions.js';
import { publicImports } from './scripts/playground/public-imports.js';

// Node 20 has none of the first three. WebGPU's constants come with whatever gives the engine a device.
const isPortable = (name) =>
  !['navigator', 'localStorage', 'sessionStorage'].includes(name) &&
  (name in globals['shared-node-browser'] || name.startsWith('GPU'));

const domGlobals = Object.keys(globals.browser)
  .filter((name) => !isPortable(name))
  .map((name) => ({ name, message: 'The engine also runs in Node and in workers.' }));

const MARKUP_SINKS = '/^(innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe|createContextualFragment|srcdoc)$/';

const NODE_FILES = [
  '*.{js,mjs}',
  'scripts/**',
  'bin/**',
  'bench/*.js',
  'bench/imports/*.js',
  '.storybook/main.*',
  'stories/topics.js',
  '**/*.node.test.js',
];

const unusedVariables = ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }];

export default [
  {
    ignores: [
      '**/dist/',
      '**/.angular/',
      '**/.next/',
      '**/next-env.d.ts',
      'typings/',
      'lib/',
      'storybook-static/',
      '.scratch-*/',
    ],
  },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-unused-vars': unusedVariables,
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { ignores: NODE_FILES, languageOptions: { globals: globals.browser } },
  { files: NODE_FILES, languageOptions: { globals: globals.nodeBuiltin } },
  {
    files: ['test/**'],
    ignores: NODE_FILES,
    languageOptions: { globals: { ...globals.mocha, BACKEND: 'readonly', gc: 'readonly' } },
  },
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.ts'] })),
  { files: ['**/*.ts'], rules: { '@typescript-eslint/no-unused-vars': unusedVariables } },
  {
    // An element's accessors are made from its parameter table, and typed by an interface of the class's name.
    files: ['elements/**/*.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  {
    files: ['{src,elements,playground}/**/*.ts'],
    // The rules against eval see only the globals that are declared.
    languageOptions: { globals: globals.browser },
    plugins: { local: { rules: { 'import-directions': importDirections, 'public-imports': publicImports } } },
    rules: {
      'local/import-directions': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': [
        'error',
        {
          selector: `MemberExpression:matches([property.name=${MARKUP_SINKS}], [property.value=${MARKUP_SINKS}]), ImportDeclaration[source.value=/unsafe-(html|svg)/]`,
          message: 'Text must not be parsed as markup. Build nodes, or set textContent.',
        },
        {
          selector: 'TSEnumDeclaration, Decorator',
          message: 'Use only TypeScript that can be stripped to JavaScript.',
        },
      ],
    },
  },
  {
    files: ['playground/**/*.ts'],
    rules: { 'local/import-directions': 'off', 'local/public-imports': 'error' },
  },
  {
    files: ENGINE_PARTS.map((part) => (part.endsWith('.ts') ? part : `${part}/**/*.ts`)),
    rules: { 'no-restricted-globals': ['error', { globals: domGlobals, checkGlobalObject: true }] },
  },
];
