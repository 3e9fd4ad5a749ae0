import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { root, screenshots } from './browser.ts';
import { open, until } from './workbench.ts';

const MISSPELT = 'var speed : [0..3];\nspede > 1;\n';
const ENDLESS = 'var x : [0, 1000000000]; var y : [0, 9];\nfirst x == 0; next x >= x; next x <= x + y;\n';
const read = (file: string) => readFileSync(path.join(root, file), 'utf8');

it('carries the licences of what it bundles', () => {
  assert.match(read('vscode/target/extension/licenses/Choco.txt'), /IMT Atlantique/);
  assert.match(
    read('vscode/target/extension/licenses/npm.txt'),
    /vscode-languageclient 9\S+\nSource: https\S+\s+Copyright/,
  );
});

describe('in a trusted workspace', () => {
  let code;
  const output = (text) => code.page.locator('.output-view .view-lines', { hasText: text }).waitFor();
  const button = (label) => code.page.locator('.editor-actions').getByRole('button', { name: label }).first();
  const children = () => code.jvms().filter((line) => line.endsWith(' channel'));
  const progress = (text) => code.page.locator('.notification-toast', { hasText: text }).waitFor();

  /** Starts the endless model in front. Gives its JVM; none is kept ready while that runs. */
  async function runEndless() {
    await button('Run Model').click();
    await progress('transitions so far');
    await until('one child', () => children().length === 1);
    return children()[0];
  }
  const ended = (run: string) => until('the run to end', () => !children().includes(run));

  before(async () => {
    code = await open(
      {
        'misspelt.stcsp': MISSPELT,
        'endless.stcsp': ENDLESS,
        'typed.oz': '',
        'counter.spacetime': 'public class Counter {\n  public proc tick = pause\n}\n',
        'user.spacetime':
          'class User {\n  public proc p = module Counter c = new Counter();\n  run c.tick() end\n}\n',
        'größe.OZ': Buffer.from("\uFEFF% café\r\n{Browse 'süß'#(7\u00a0−\u00a02)}", 'utf16le'),
        'latin.msvl': Buffer.from('// café\routput(6 * 7, "°") and empty // é', 'latin1'),
        'river.stcsp': read('examples/stream/river-crossing.stcsp'),
        'queens.spacetime': read('examples/spacetime/queens.spacetime').replace('n = 8', 'n = 15'),
        '.vscode/launch.json': read('cli/src/test/resources/released/1/launch.json'),
      },
      true,
    );
  });
  afterEach((test) => code.page.screenshot({ path: path.join(screenshots, `vscode ${test.name}.png`) }));
  after(() => code.close());

  it('marks a mistake and applies its quick fix', async () => {
    await code.edit('misspelt.stcsp');
    await code.page.waitForSelector('.squiggly-error', { state: 'attached' });
    await code.page.locator('.view-line').getByText('spede').click();
    const menu = code.page.locator('.action-widget', { hasText: 'Change to' });
    // The editor can drop a request that comes just after the caret has moved.
    for (let tries = 0; tries < 10 && !(await menu.isVisible()); tries++) {
      await code.page.waitForTimeout(1000);
      await code.page.keyboard.press('Control+.');
      await code.page.waitForTimeout(1000);
    }
    await menu.waitFor();
    await code.page.keyboard.press('Enter');
    await code.page.waitForSelector('.squiggly-error', { state: 'detached' });
  });

  it('saves and runs a model from its title bar', async () => {
    await button('Run Model').click();
    await output('A shortest solution');
    assert.equal(
      readFileSync(path.join(code.folder, 'misspelt.stcsp'), 'utf8'),
      MISSPELT.replace('spede', 'speed'),
    );
  });

  it('shows the report, whose lines lead back to the model', async () => {
    const report = code.page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await report.getByRole('heading', { name: 'misspelt.stcsp' }).waitFor();
    await report.getByRole('tab', { name: 'Model' }).click();
    await report.getByRole('button', { name: 'Line 2' }).click();
    await code.page.locator('.statusbar', { hasText: 'Ln 2, Col 1' }).waitFor();
  });

  it('stops an endless run', async () => {
    await code.edit('endless.stcsp');
    const run = await runEndless();
    await button('Stop Run').click();
    await ended(run);
    await output(/Cancelled|Stopped|loop/);
  });

  it('cancels a run from its progress', async () => {
    const run = await runEndless();
    await code.page.locator('.notification-toast').getByRole('button', { name: 'Cancel' }).click();
    await ended(run);
  });

  it('keeps one child ready, which the next run takes', async () => {
    await until('a ready child', () => children().length === 1);
    const [ready] = children();
    assert.equal(await runEndless(), ready);
    await button('Stop Run').click();
    await ended(ready);
  });

  it('gives the counts, a solution and the report of a search that is stopped', async () => {
    await code.edit('queens.spacetime');
    // The title bar's button stands for the last model until this one's editor is ready.
    await code.page.locator('.codelens-decoration').getByText('Schedule').waitFor();
    await button('Run Model').click();
    await progress(/[1-9][\d,]{4,} solutions/);
    const [run] = children();
    await button('Stop Run').click();
    await output(/q\[14\]/);
    const report = code.page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await report.getByRole('heading', { name: 'queens.spacetime' }).waitFor();
    await ended(run);
    await until('its files to go', () => !readdirSync(code.scratch).some((name) => name.startsWith('aion-')));
  });

  it('runs a configuration of launch.json, and links the places in its output', async () => {
    await code.palette('Debug: Start Without Debugging');
    await output('eventually across');
    // The link is redrawn under the pointer, so it is clicked by its position.
    const link = await code.page
      .locator('.output-view .detected-link', { hasText: 'river.stcsp:29:1' })
      .boundingBox();
    await code.page.keyboard.down('Control');
    await code.page.mouse.click(link.x + 20, link.y + link.height / 2, { delay: 100 });
    await code.page.keyboard.up('Control');
    await code.page.locator('.statusbar', { hasText: 'Ln 29, Col 1' }).waitFor();
    await code.page.waitForSelector('.squiggly-warning', { state: 'attached' });
  });

  it('shows a normal form from a code lens, in a pane that follows the model', async () => {
    await code.page.keyboard.press('Control+Home');
    await code.page.locator('.codelens-decoration').getByText('Normal form').last().click();
    await code.page.locator('.tab:not(.dirty)', { hasText: 'Normal form of river' }).waitFor();
    await code.page.locator('.view-lines', { hasText: /aux\svar\s_1/ }).waitFor();
    await code.page.locator('.view-line').getByText('Missionaries and').first().click();
    await code.page.keyboard.press('Control+Home');
    await code.page.keyboard.type('var ferry : [2..2];\n');
    await code.page.locator('.view-lines', { hasText: /ferry[\s\S]*aux\svar\s_1/ }).waitFor();
  });

  it('breaks the line on Enter after a whole word, although proposals are open', async () => {
    await code.edit('typed.oz');
    // Keys that come before the editor is ready are lost.
    await code.page.locator('.codelens-decoration').getByText('Prelude').waitFor();
    await code.page.keyboard.type('local X in', { delay: 50 });
    await code.page.waitForSelector('.squiggly-error', { state: 'attached' });
    await code.page.keyboard.press('Control+Space');
    await code.page.locator('.suggest-widget.visible', { hasText: 'Inf' }).waitFor();
    await code.page.keyboard.type('\nX = 1 end', { delay: 50 });
    await code.page.keyboard.press('Control+s');
    const saved = () => readFileSync(path.join(code.folder, 'typed.oz'), 'utf8');
    await until('the file to be saved', () => saved() !== '');
    assert.equal(saved(), 'local X in\n  X = 1 end');
  });

  it('runs a file in UTF-16 with an upper-case extension', async () => {
    await code.edit('größe.OZ');
    await button('Run Model').click();
    await output(/süß'?#5/);
  });

  it('runs a file in Windows-1252, and warns before it is saved', async () => {
    await code.edit('latin.msvl');
    await code.page
      .locator('.notification-toast', { hasText: 'latin.msvl is not in the encoding' })
      .waitFor();
    await button('Run Model').click();
    await output('42°');
  });

  it('checks a file again when one that it uses is edited, before that is saved', async () => {
    await code.edit('user.spacetime');
    await code.edit('counter.spacetime');
    await code.page.locator('.view-line').getByText('tick').last().dblclick();
    await code.page.keyboard.type('tock');
    await code.edit('user.spacetime');
    await code.page.waitForSelector('.editor-group-container.active .squiggly-error', { state: 'attached' });
    assert.match(readFileSync(path.join(code.folder, 'counter.spacetime'), 'utf8'), /tick/);
  });

  it('creates the examples', async () => {
    await code.palette('Aion: Create Examples');
    await until('the examples', () =>
      existsSync(path.join(code.folder, 'aion-examples/stream/juggling.stcsp')),
    );
  });

  it('leaves no process behind, even if its host is killed', async () => {
    await code.edit('endless.stcsp');
    const run = await runEndless();
    process.kill(Number(run.trim().split(/\s+/)[1]), 'SIGKILL');
    const started = code.jvms();
    await until(
      'the JVMs to end',
      () => !code.jvms().some((line) => started.some((old) => parseInt(old) === parseInt(line))),
    );
  });
});

describe('in an untrusted workspace', () => {
  let code;
  before(async () => (code = await open({ 'misspelt.stcsp': MISSPELT }, false)));
  after(() => code.close());

  it('checks a model but does not run it', async () => {
    await code.edit('misspelt.stcsp');
    await code.page.waitForSelector('.squiggly-error', { state: 'attached' });
    await code.page.locator('.editor-actions').getByRole('button', { name: 'Run Model' }).click();
    await code.page
      .locator('.notification-toast', { hasText: 'not run in an untrusted workspace' })
      .waitFor();
    assert.deepEqual(
      code.jvms().filter((line) => line.endsWith(' channel')),
      [],
    );
  });
});
