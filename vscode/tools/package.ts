/** Builds target/aion-VERSION.vsix from the sources here and the packaged command. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { configuration, contributions, grammar, type Description } from './contributions.ts';

const here = path.dirname(import.meta.dirname);
const root = path.dirname(here);
const stage = path.join(here, 'target', 'extension');

function write(name: string, json: object): void {
  writeFileSync(path.join(stage, name), JSON.stringify(json, null, 2));
}

function aion(...args: string[]): string {
  return execFileSync(path.join(root, 'cli/target/aion/bin/aion'), args, { encoding: 'utf8' });
}

/** The name, version, source and licence text of the package in a folder. */
function notice(folder: string): string {
  const { name, version, repository } = JSON.parse(
    readFileSync(path.join(folder, 'package.json'), 'utf8'),
  ) as {
    name: string;
    version: string;
    repository: string | { url: string };
  };
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) {
    throw new Error(`${name} has no licence text`);
  }
  const source = typeof repository === 'string' ? repository : repository.url;
  return `${name} ${version}\nSource: ${source}\n\n${readFileSync(path.join(folder, licence), 'utf8')}`;
}

rmSync(stage, { recursive: true, force: true });
mkdirSync(path.join(stage, 'languages'), { recursive: true });
const copies = {
  'cli/target/aion/lib': 'lib',
  examples: 'examples',
  'docs/choosing.md': 'docs/choosing.md',
  'docs/report.md': 'docs/report.md',
  'docs/vscode.md': 'docs/vscode.md',
  LICENSE: 'LICENSE.md',
  'NOTICE.md': 'NOTICE.md',
  'cli/target/aion/licenses': 'licenses',
  'vscode/README.md': 'README.md',
};
for (const [from, to] of Object.entries(copies)) {
  cpSync(path.join(root, from), path.join(stage, to), { recursive: true });
}
writeFileSync(path.join(stage, '.vscodeignore'), '');

const description = JSON.parse(aion('languages', '--format', 'json')) as Description;
for (const language of description.languages) {
  write(`languages/${language.id}.tmLanguage.json`, grammar(language));
  write(`languages/${language.id}.configuration.json`, configuration(language));
}
const derived = contributions(description);
const version = aion('--version').trim().replace('aion ', '');
write('package.json', {
  ...manifest,
  version,
  scripts: undefined,
  devDependencies: undefined,
  optionalDependencies: undefined,
  contributes: {
    ...manifest.contributes,
    ...derived,
    languages: [...manifest.contributes.languages, ...derived.languages],
  },
});

const { metafile } = buildSync({
  metafile: true,
  entryPoints: [path.join(here, 'src/extension.ts')],
  outfile: path.join(stage, manifest.main),
  bundle: true,
  platform: 'node',
  target: 'node18',
  format: 'cjs',
  external: ['vscode'],
});
const bundled = Object.keys(metafile.inputs).flatMap(
  (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
);
writeFileSync(path.join(stage, 'licenses/npm.txt'), [...new Set(bundled)].sort().map(notice).join('\n\n'));

const vsix = path.join(here, 'target', `aion-${version}.vsix`);
const vsce = path.join(here, 'node_modules/.bin/vsce');
execFileSync(vsce, ['package', '--no-dependencies', '--allow-missing-repository', '--out', vsix], {
  cwd: stage,
});
console.log(`Packaged ${vsix}`);
