import assert from 'node:assert/strict';
import { it } from 'node:test';
import { reports } from './pages.ts';

const { open } = reports();

it('explores a search: a node on a click, by keys, folded and replayed', async () => {
  const { panel, says, exported, photograph } = await open('spacetime/queens.spacetime', '-Dn=6');
  await says('4 solved');
  const shapes = async (style: string) =>
    (await panel.locator(`[role=application] path.${style}`).getAttribute('d')).split('M').slice(1);
  const [x, y] = (await shapes('solved'))[0].split(/[ l]/).map(Number);
  await panel.getByRole('application').click({ position: { x, y: y + 6 } });
  await says(/Node \d+: solved/);
  assert.match(await panel.locator('pre').first().textContent(), / = /);
  await photograph('search tree');
  await panel.getByRole('application').press('ArrowUp');
  await says(/Node \d+: branched/);

  const folded = (await shapes('failed')).length;
  await panel.getByLabel('Fold failed subtrees').uncheck();
  assert.ok((await shapes('failed')).length > folded);
  await panel.getByLabel('Visits').fill('1');
  await says('Node 0: branched');
  assert.deepEqual([(await shapes('solved')).length, (await shapes('open')).length], [0, 2]);
  assert.match(await exported('Export SVG'), /^<svg/);
});

it('plots the objective over time', async () => {
  const { panel, photograph } = await open('spacetime/golomb.spacetime', '-Dn=7');
  assert.match(await panel.locator('path.series').getAttribute('d'), /^M.*H.*V/);
  await photograph('objective');
});

it('shows the search of an Oz program', async () => {
  const { says, photograph } = await open('oz/queens.oz', '-DN=6', '-DGoal=count');
  await says(/[1-9]\d* solved/);
  await photograph('oz');
});

it('draws a tree of over 100,000 nodes with few shapes, and says that it is a part', async () => {
  const { page, panel, says, photograph } = await open('spacetime/queens.spacetime', '-Dn=12');
  await says('only the first 200,000 nodes');
  await panel.getByLabel('Fold failed subtrees').uncheck();
  await panel.getByRole('application').hover();
  const start = Date.now();
  for (let step = 0; step < 10; step++) {
    await page.mouse.wheel(0, -100);
    await page.evaluate('new Promise(requestAnimationFrame)');
  }
  console.log(`A step of zoom took ${(Date.now() - start) / 10} ms`);
  assert.ok(
    (await panel.locator('[role=application] path.edge').getAttribute('d')).split('M').length < 10_000,
  );
  await photograph('large tree');
});
