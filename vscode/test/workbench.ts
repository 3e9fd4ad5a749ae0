import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { launch, root } from './browser.ts';

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.settings.enableNaturalLanguageSearch': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
};

/** Installs the .vsix into a fresh VS Code on loopback, and opens a folder with the files in it. */
export async function open(files: Record<string, string | Buffer>, trusted: boolean) {
  const home = mkdtempSync(path.join(tmpdir(), 'aion-vscode-'));
  const folder = path.join(home, 'mes modèles');
  const all = { 'config.yaml': 'auth: none', 'data/User/settings.json': JSON.stringify(SETTINGS) };
  for (const [name, text] of [
    ...Object.entries(all),
    ...Object.entries(files).map(([n, t]) => [`mes modèles/${n}`, t]),
  ]) {
    mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
    writeFileSync(path.join(home, name), text);
  }
  const target = path.join(root, 'vscode/target');
  const { version } = JSON.parse(readFileSync(path.join(target, 'extension/package.json'), 'utf8'));
  const scratch = path.join(home, 'tmp');
  mkdirSync(scratch);
  const env = { ...process.env, HOME: home, TMPDIR: scratch, LANG: 'C.UTF-8', EXTENSIONS_GALLERY: '{}' };
  const command = [
    path.join(target, 'code-server/out/node/entry.js'),
    '--config',
    `${home}/config.yaml`,
    '--user-data-dir',
    `${home}/data`,
  ];
  command.push('--extensions-dir', `${home}/extensions`, '--disable-telemetry', '--disable-update-check');
  execFileSync(
    process.execPath,
    [...command, '--install-extension', path.join(target, `aion-${version}.vsix`)],
    { env, stdio: 'pipe' },
  );
  command.push('--bind-addr', '127.0.0.1:0', '--disable-proxy', '--disable-getting-started-override');
  const server = spawn(process.execPath, [...command, ...(trusted ? ['--disable-workspace-trust'] : [])], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const url = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('code-server ended')));
    createInterface({ input: server.stdout }).on('line', (line) => {
      const found = /listening on (http\S+)/.exec(line);
      if (found) resolve(found[1]);
    });
  });
  const browser = await launch();
  const page = await browser.newPage({ viewport: { width: 1400, height: 880 } });
  page.setDefaultTimeout(Number(process.env.AION_PATIENCE ?? 90_000));
  await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);

  return {
    page,
    folder,
    scratch,
    async edit(name: string) {
      await page.getByRole('treeitem', { name, exact: true }).dblclick();
      await page.locator('.tab.active', { hasText: name }).first().waitFor();
    },
    async palette(title: string) {
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(`>${title}`);
      await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
    },
    /** Unfolds a view of the side bar, once it is there. */
    async reveal(title: string) {
      const header = page.locator('.pane-header', { hasText: title });
      if ((await header.getAttribute('aria-expanded')) === 'false') await header.click();
    },
    /** All that the Aion channel has been given; the panel shows only a part. */
    output() {
      const logs = path.join(home, 'data/logs');
      return readdirSync(logs, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('-Aion.log'))
        .map((name) => readFileSync(path.join(logs, name), 'utf8'))
        .join('');
    },
    /** The id, parent and command line of each JVM that this VS Code has started. */
    jvms() {
      return execFileSync('ps', ['-ww', '-eo', 'pid=,ppid=,args='], { encoding: 'utf8' })
        .split('\n')
        .filter((line) => line.includes(home) && line.includes('dev.aion.cli.Main'));
    },
    async close() {
      await browser.close();
      process.kill(-Number(server.pid), 'SIGKILL');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** Waits until the condition holds. */
export async function until(what: string, condition: () => boolean | Promise<boolean>) {
  for (const deadline = Date.now() + 60_000; !(await condition());) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}
