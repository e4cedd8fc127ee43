import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import lit from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder imports only from those before it. */
const layers = [
  'core',
  'themes',
  'behaviors',
  'icons',
  'layout',
  'menus',
  'controls',
  'data',
  'dialogs',
  'windows',
  'app',
  'audit',
  'frameworks',
];

const zones = layers.slice(0, -1).map((layer, index) => ({
  target: `./src/${layer}`,
  from: layers.slice(index + 1).map((later) => `./src/${later}`),
}));

export default typescript.config(
  { ignores: ['**/dist/', './site/', 'demo/reference/', 'demo/gallery.*'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, Aqua: 'readonly' } } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [
      typescript.configs.strict,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
      litA11y.configs.recommended,
    ],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/no-invalid-void-type': 'off',
      // These read templates only, and cannot see listeners that are shared or delegated. axe checks the result.
      'lit-a11y/click-events-have-key-events': 'off',
      'lit-a11y/accessible-name': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'UnaryExpression[operator=void]:matches([argument.type=MemberExpression],[argument.expression.type=MemberExpression])',
          message: 'A minifier drops this read. Use Reflect.get() or a method.',
        },
      ],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
    },
  },
);
