import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, afterEach, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch, root, screenshots } from './browser.ts';

/** Gives a test file the means to run models and open their reports. No page may fail or fetch. */
export function reports() {
  const folder = mkdtempSync(path.join(tmpdir(), 'aion-report-'));
  let browser;
  let faults = [];
  before(async () => (browser = await launch()));
  afterEach(() => {
    const found = faults;
    faults = [];
    assert.deepEqual(found, []);
  });
  after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });

  return {
    write(name: string, text: string) {
      writeFileSync(path.join(folder, name), text);
      return path.join(folder, name);
    },

    /** The model is a path from the examples. */
    async open(model: string, ...options: string[]) {
      const file = path.resolve(root, 'examples', model);
      const report = path.join(folder, `${path.basename(file)}.html`);
      const aion = path.join(root, 'cli/target/aion/bin/aion');
      spawnSync(aion, ['run', path.basename(file), '--report', report, ...options], {
        cwd: path.dirname(file),
        stdio: 'ignore',
      });
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      page.on('pageerror', (error) => faults.push(error.stack));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('request', (request) => request.url().startsWith('http') && faults.push(request.url()));
      await page.goto(pathToFileURL(report).href);
      const panel = page.locator('[role=tabpanel]:not([hidden])');
      const press = (name: string) => panel.getByRole('button', { name, exact: true }).first().click();
      return {
        page,
        panel,
        press,
        tab: (name: string) => page.getByRole('tab', { name }).click(),
        says: (text: string | RegExp) => panel.getByText(text).first().waitFor(),
        async exported(name: string) {
          const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
          return readFileSync(await download.path(), 'utf8');
        },
        /** Saves the view in both themes, for a person to look at. */
        async photograph(name: string) {
          for (const theme of ['light', 'dark']) {
            assert.equal(await page.locator('html').getAttribute('data-theme'), theme);
            await page.screenshot({
              path: path.join(screenshots, `report ${name} ${theme}.png`),
              fullPage: true,
            });
            await page.getByRole('button', { name: 'Light or dark' }).click();
          }
        },
      };
    },
  };
}
