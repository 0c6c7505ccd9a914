import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which of our packages each package may import. The apps may import any. */
const MAY_IMPORT = {
  core: [],
  alpha: ['core'],
  graphics: ['core'],
  'compat-4014': ['core'],
  peripherals: ['core'],
  models: ['core', 'alpha', 'graphics', 'compat-4014', 'peripherals'],
  render: ['core'],
  transports: ['core'],
  'ui-web': ['core', 'render'],
};
const TESTS = ['**/*.test.ts', '**/testing/**'];
const tag = (name) => `package:${name}`;

export default defineConfig(
  { ignores: ['**/dist/', '.nx/', '**/*.generated.ts'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['examples/plain-page/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.strict, ts.configs.stylistic],
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // The command loads whole packages on demand, to start fast.
          checkDynamicDependenciesExceptions: ['@vecterm/**'],
          depConstraints: [
            { sourceTag: 'app', onlyDependOnLibsWithTags: Object.keys(MAY_IMPORT).map(tag) },
            ...Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
              sourceTag: tag(name),
              onlyDependOnLibsWithTags: allowed.map(tag),
            })),
          ],
        },
      ],
      eqeqeq: 'error',
      // Escape sequences are the subject matter.
      'no-control-regex': 'off',
      // With unchecked index access on, `bytes[i]!` is how a loop says that it has checked the bounds.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Indexed loops over typed arrays are several times faster than iterators.
      '@typescript-eslint/prefer-for-of': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 400 }],
    },
  },
  {
    files: ['packages/compat-4014/src/**/*.ts'],
    ignores: [...TESTS, 'packages/compat-4014/src/plugin/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]|/plugin/', message: 'The root entry has no dependencies.' }] },
      ],
    },
  },
);
