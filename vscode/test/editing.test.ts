import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { after, afterEach, before, it } from 'node:test';
import { root, screenshots } from './browser.ts';
import { open, until } from './workbench.ts';

const EXTENSIONS = { stream: 'stcsp', qchr: 'qchr', spacetime: 'spacetime', msvl: 'msvl', oz: 'oz' };
const CYCLE = `class Cycle {
  single_time LMax x = 0;
  single_time LMax y = 0;
  public proc p =
    module Echo echo = new Echo(x, y);
    par when x |= 1 then y <- 1 else y <- 2 end || run echo.back() end
  end
}
`;
const ECHO = `public class Echo {
  ref single_time LMax x;
  ref single_time LMax y;
  public Echo(LMax x, LMax y) {}
  public proc back = when y |= 2 then nothing else x <- 1 end end
}
`;

let code;
const pane = () => code.page.frameLocator('iframe.webview:visible').frameLocator('#active-frame');
const saved = (name: string) => readFileSync(path.join(code.folder, name), 'utf8');

/** Keys that come before the editor is ready are lost. */
async function edit(name: string) {
  await code.edit(name);
  await code.page
    .locator('.editor-group-container.active .codelens-decoration')
    .getByText('Run')
    .first()
    .waitFor();
}

/** VS Code indents a line only once it has coloured the one above, which it does when it is idle. */
async function typeAnew(text: string) {
  const { page } = code;
  await page.locator('.editor-group-container').first().locator('.view-lines').click();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Delete');
  for (const piece of text.split(/(?<=\n|\n\[\])/)) {
    await page.keyboard.type(piece);
    if (piece === '[]') {
      // The extension moves this line, which takes longer than typing the rest at this speed.
      await page.waitForTimeout(1000);
    }
    await page.evaluate(
      'new Promise((done) => setTimeout(() => requestIdleCallback(() => requestIdleCallback(done)), 60))',
    );
  }
  // A bracket that was typed twice goes a moment later.
  await page.waitForTimeout(500);
}

before(async () => {
  code = await open(
    {
      ...Object.fromEntries(Object.values(EXTENSIONS).map((extension) => [`tutorial.${extension}`, ''])),
      'colours.pl': 'colour(red).\ncolour(blue).\n',
      'clauses.oz': '',
      'cycle.spacetime': CYCLE,
      'echo.spacetime': ECHO,
      'java.spacetime': 'class Sums {\n  static void post(Model model, IntVar one) {\n    \n  }\n}\n',
      'form.stcsp': 'var x : [0..3];\nx != 2;\nnext x >= x;\n',
      'wrong.oz': '% TODO tidy\nproc {P X} true end\nproc {Q X} case X of f(X) then {P X} end end\n',
      '.vscode/settings.json': JSON.stringify({
        'files.associations': { '*.pl': 'aion.qchr' },
        'terminal.integrated.gpuAcceleration': 'off',
        'aion.severities': { 'oz.unused': 'ignore' },

        'editor.experimental.asyncTokenization': false,
      }),
    },
    true,
  );
});
afterEach(async (test) => {
  await code.page.screenshot({ path: path.join(screenshots, `vscode ${test.name}.png`) });
  await code.page.keyboard.press('Escape');
  await code.palette('File: Save All Files');
  await code.palette('View: Close All Editor Groups');
});
after(() => code.close());

for (const [language, extension] of Object.entries(EXTENSIONS)) {
  it(`gives the ${language} tutorial back as it is typed, and its output`, async () => {
    const page = readFileSync(path.join(root, `docs/${language}-tutorial.md`), 'utf8');
    const [, ...steps] = page.split(`\n\`\`\`${language}\n`);
    assert.ok(steps.length > 0);
    await edit(`tutorial.${extension}`);
    for (const step of steps) {
      const listing = step.slice(0, step.indexOf('```'));
      await typeAnew(listing.replace(/^ +/gm, ''));
      const runs = code.page.getByRole('tree', { name: 'Aion Runs' }).getByRole('treeitem');
      const last = async () => ((await runs.count()) > 0 ? await runs.first().textContent() : '');
      const before = await last();
      await code.page.locator('.editor-actions').getByRole('button', { name: 'Run Model' }).first().click();
      await code.reveal('Aion Runs');
      await until('the run', async () => (await last()) !== before);
      // VS Code may keep the indentation of a line that was left empty.
      assert.equal(saved(`tutorial.${extension}`).replace(/^ +$/gm, ''), listing);
      for (const [, shown] of step.matchAll(/^```output\n([^]*?)^```/gm)) {
        await until(shown, () => code.output().includes(shown));
      }
    }
  });
}

it('indents the clauses of a case, and closes no bracket in a quotation', async () => {
  const text = "case a of b then\n  {Browse 'a[b'}\n[] a then\n  true\nend\n";
  await edit('clauses.oz');
  await code.page.keyboard.type(text.replace(/^ +/gm, ''), { delay: 150 });
  await code.page.keyboard.press('Control+s');
  await until('the file to be saved', () => saved('clauses.oz') !== '');
  assert.equal(saved('clauses.oz'), text);
});

it('numbers the accesses of a cycle in each file, and draws it', async () => {
  const numbers = () =>
    code.page.evaluate(`[...document.querySelectorAll('.editor-group-container .view-line span')]
      .map((each) => getComputedStyle(each, '::before').content).join('').replace(/\\D/g, '')`);
  await edit('cycle.spacetime');
  await until('four numbers', async () => (await numbers()).length === 4);
  await code.page.locator('.codelens-decoration').getByText('Schedule').click();
  await pane().getByText('No order exists').waitFor();
  await pane().getByRole('link', { name: 'echo.spacetime:5' }).first().click();
  await code.page.locator('.statusbar', { hasText: 'Ln 5, Col' }).waitFor();
  await until('two numbers', async () => (await numbers()).length === 2);
});

it('completes Java and shows its parameters', async () => {
  await edit('java.spacetime');
  await code.page.keyboard.press('ArrowDown');
  await code.page.keyboard.press('ArrowDown');
  await code.page.keyboard.press('End');
  await code.page.keyboard.type('model.allDifferentE');
  await code.page.locator('.suggest-widget.visible', { hasText: 'allDifferentExcept0' }).waitFor();
  await code.page.keyboard.press('Tab');
  await code.page.keyboard.type('(');
  await code.page.locator('.parameter-hints-widget .parameter.active', { hasText: 'IntVar' }).waitFor();
});

it('highlights what the selected constraint became', async () => {
  await edit('form.stcsp');
  await code.page.locator('.codelens-decoration').getByText('Normal form').click();
  const form = code.page.locator('.editor-group-container').nth(1);
  await form.getByText('From line 3').waitFor();
  await code.page.locator('.editor-group-container').first().getByText('next').click();
  await until(
    'two lines',
    async () => (await form.locator('.view-overlays [class*=TextEditorDecorationType]').count()) === 2,
  );
});

it('lists tasks, leaves out what is to be ignored, and links a code to the manual', async () => {
  await edit('wrong.oz');
  await code.palette('View: Focus Problems');
  const problems = code.page.locator('.markers-panel');
  await problems.getByText('TODO tidy').waitFor();
  assert.equal(await problems.getByText('oz.unused').count(), 0);
  await problems.getByText('oz.shadowing').click();
  await pane().locator('.target', { hasText: 'shadowing' }).waitFor();
  await pane().getByRole('link', { name: 'Contents' }).click();
  await pane().getByRole('heading', { name: 'Welcome to Aion' }).waitFor();
});

it('treats a Prolog file as CHR if told to, and opens its toplevel in a terminal', async () => {
  await edit('colours.pl');
  await code.page.locator('.codelens-decoration').getByText('Toplevel').click();
  const terminal = code.page.locator('.terminal-wrapper.active');
  await terminal.getByText('?-').waitFor();
  await code.page.keyboard.type('colour(X).\n');
  await terminal.getByText('X = red').waitFor();
  await code.page.keyboard.type(';');
  await terminal.getByText('X = blue').waitFor();
  await code.page.keyboard.type('halt.\n');
  await terminal.waitFor({ state: 'hidden' });
});

it('has a walkthrough', async () => {
  await code.palette('Welcome: Open Walkthrough');
  await code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'Get Started with Aion' }).click();
  await code.page.getByRole('button', { name: 'Create Examples' }).waitFor();
});
