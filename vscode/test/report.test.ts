import assert from 'node:assert/strict';
import { it } from 'node:test';
import { reports } from './pages.ts';

const { open, write } = reports();

it('simulates an automaton, back and forth and to the goal', async () => {
  const { panel, press, says, tab, exported, photograph } = await open('stream/river-crossing.stcsp');
  assert.equal(await panel.locator('[data-state]').count(), 13);
  await press('Step');
  assert.deepEqual(await panel.getByLabel('missionaries').locator('option').allTextContents(), ['2', '3']);
  await panel.getByLabel('missionaries').selectOption('3');
  assert.deepEqual(await panel.getByLabel('cannibals').locator('option').allTextContents(), ['1', '2']);
  await panel.getByLabel('cannibals').selectOption('1');
  await press('Step');
  await says('Time 2, state 2');
  await panel.locator('[data-state="3"]').click();
  await photograph('automaton');
  await press('Step back');
  await press('Shortest way to the goal');
  await says('Time 12, state 12: no goal is pending');
  assert.match(
    await exported('Export CSV'),
    /^"time","missionaries","cannibals","boat"\r\n0,3,3,0\r\n1,3,1,1\r\n[^]*11,0,0,1\r\n$/,
  );
  assert.match(await exported('Export SVG'), /^<svg xmlns[^]*fill="rgb/);
  await tab('Timeline');
  assert.match(await exported('Export CSV'), /10,"stem",\d,\d,0\r\n11,"loop",0,0,1\r\n$/);
  await photograph('timeline');
});

it('lets the user play the opponent of a controller', async () => {
  const echo = 'input asked : [0..1]; var told : [0..1]; told == 0 fby asked;';
  const { page, panel, press, says, tab, photograph } = await open(write('echo.stcsp', echo));
  await says('The controller answers');
  assert.ok(await panel.getByLabel('told').isDisabled());
  await panel.getByLabel('asked').selectOption('1');
  await press('Step');
  assert.equal(await panel.getByLabel('told').inputValue(), '1');
  await photograph('controller');
  await tab('Model');
  assert.deepEqual(await page.locator('.source .keyword').allTextContents(), ['input', 'var', 'fby']);
});

it('fits an automaton into its pane, unless told not to', async () => {
  const { panel } = await open('stream/river-crossing.stcsp', '-Dn=5', '-Db=3');
  const cropped = () =>
    panel
      .locator('.frame')
      .first()
      .evaluate((frame) => frame.scrollWidth > frame.clientWidth || frame.scrollHeight > frame.clientHeight);
  assert.equal(await cropped(), false);
  await panel.getByLabel('Fit').uncheck();
  assert.equal(await cropped(), true);
});

it('names variables and values in the tree of an Oz search, and leads with the best', async () => {
  const model =
    "proc {Q R} Ann Bob in R = [Ann Bob] {FdAllIn R 1 3} {FdSum [Ann] '<' Bob} {Label R} end {BrowseOutcome {Maximize Q fun {R} {Nth R 1} end}}";
  const { page, panel, photograph } = await open(write('named.oz', model));
  assert.equal(await page.locator('.verdict').textContent(), 'Best: 2');
  const labels = await panel.locator('svg text').allTextContents();
  assert.ok(labels.includes('Ann = 1') && labels.includes('Ann \\= 1'), labels.join());
  await photograph('oz tree');
});

it('merges parallel edges into one label', async () => {
  const { panel } = await open(
    write('merged.stcsp', 'var x : [0..9]; var y : [0..1]; x != 4; x <= 7 + y * 0; y <= x + 1;'),
  );
  assert.ok((await panel.locator('svg text').allTextContents()).includes('x=0..3|5..7'));
});

it('shows the neighbourhood in a large automaton, and says so', async () => {
  const { panel, press, says, photograph } = await open('stream/river-crossing.stcsp', '-Dn=2400', '-Db=8');
  await says(/only the first [\d,]+ of 14,395 states/);
  await press('Step');
  await press('Step');
  await says('Only the neighbours');
  assert.ok((await panel.locator('[data-state]').count()) <= 25);
  await photograph('neighbourhood');
});

it('has a report for a stopped run, and works by keyboard', async () => {
  const endless = 'var x : [0, 1000000000]; var y : [0, 9]; first x == 0; next x >= x; next x <= x + y;';
  const { page, says } = await open(write('endless.stcsp', endless), '--memory=96m');
  await says('One solution');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await says('Stopped at the memory limit');
});

it('plays a strategy against the user', async () => {
  const { page, panel, press, says, tab, photograph } = await open('qchr/nim.qchr', '-Dheap=9');
  await says('You play forall');
  await panel.locator('button.primary').last().click();
  assert.equal(await panel.locator('li').count(), 3);
  await photograph('strategy');
  await press('Take back');
  assert.equal(await panel.locator('li').count(), 1);
  while ((await panel.locator('button.primary').count()) > 0) {
    await panel.locator('button.primary').first().click();
  }
  await says('so Aion wins');
  await tab('Firings');
  await photograph('firings');
  const rule = await panel.locator('tbody button').first().textContent();
  await press(rule);
  assert.match(await page.locator('.source .current').textContent(), new RegExp(`${rule} @`));
});

it('shows the store at each step of a trace, and keeps text as text', async () => {
  const rules =
    ":- chr_constraint a/1, b/1, '=1+1'/0.\nswap @ a(X), b(_) <=> b(X), '=1+1'.\n?- b(1), a('</script><b>'), writeln('<img src=x>').\n";
  const { page, panel, says, tab, exported, photograph } = await open(write('text.chr', rules), '--trace');
  await says("b('</script><b>')");
  await tab('Trace');
  await panel.getByText(/^keep +b\(1\)/).click();
  assert.equal(await panel.locator('pre').textContent(), 'b(1)#1');
  await panel.locator('tbody tr:not([aria-hidden])').last().click();
  assert.match(await panel.locator('pre').textContent(), /^b\('<\/script><b>'\)#\d'=1\+1'#\d$/);
  await photograph('trace');
  await tab('Summary');
  await says('<img src=x>');
  assert.equal(await page.locator('img, b').count(), 0);
  assert.match(
    await page.evaluate(
      "new Promise((done) => { globalThis.aionHost = done; csvButton('t', () => [['=1+1', '-2', '@x']]).click(); })",
    ),
    /\\"'=1\+1\\",-2,\\"'@x/,
  );
  await page.evaluate('delete globalThis.aionHost');
  await tab('Store');
  assert.match(await exported('Export CSV'), /^"constraint"\r\n"'=1\+1'"\r\n/);
});

it('tells assigned, framed and solved values apart, filters and plots', async () => {
  const { panel, photograph, exported } = await open('msvl/production-scheduling.msvl');
  await photograph('states');
  for (const origin of ['assigned', 'framed', 'solved']) {
    assert.ok((await panel.locator(`td[title=${origin}]`).count()) > 0, origin);
  }
  assert.ok((await panel.locator('td.changed').count()) > 0);
  const name = await panel.locator('thead label').last().textContent();
  await panel.getByLabel('Filter variables').fill(name);
  assert.equal((await exported('Export CSV')).split('\r\n')[0], `"state","${name}"`);
  await panel.getByLabel(`Plot ${name}`).check();
  assert.ok((await panel.locator('svg text').allTextContents()).includes(name));
});

it('scrolls through 10,000 states of 50 variables with few rows in the page', async () => {
  const model = write(
    'long.msvl',
    'frame(a, n) and (int a[49] and n <== 0 and forall i in 0..48: { a[i] <== i } and empty; while (n < 9999) { n := n + 1 and a[n mod 49] := n })',
  );
  const { panel, says } = await open(model);
  await panel.locator('.grid').evaluate((grid) => (grid.scrollTop = grid.scrollHeight));
  await says(/^9999$/);
  assert.equal(await panel.locator('thead th').count(), 51);
  assert.ok((await panel.locator('tbody tr').count()) < 40);
});
