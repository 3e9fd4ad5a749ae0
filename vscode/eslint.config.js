// Run from the checkout's root, so that it also covers the scripts of the report page.
import js from '@eslint/js';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['**/target/', '**/node_modules/'] },
  js.configs.recommended,
  ...typescript.configs.strict.map((config) => ({ ...config, files: ['vscode/**/*.ts'] })),
  ...typescript.configs.strictTypeChecked.map((config) => ({
    ...config,
    files: ['vscode/{src,tools}/*.ts'],
  })),
  { files: ['vscode/{src,tools}/*.ts'], languageOptions: { parserOptions: { projectService: true } } },
  {
    // The page joins these scripts into one, and tsc checks the names that they share.
    files: ['{solver,dsl.ide}/src/**/*.js'],
    languageOptions: { sourceType: 'script' },
    rules: { 'no-undef': 'off', 'no-unused-vars': ['error', { vars: 'local' }] },
  },
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
];
