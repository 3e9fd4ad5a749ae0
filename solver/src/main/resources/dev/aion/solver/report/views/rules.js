// Quantified CHR: the final store, firings and the trace.

/** @param {HTMLElement} panel */
function buildStore(panel) {
  const { store, storeSize } = reduction;
  const bindings = Object.entries(reduction.bindings).map(([name, value]) => `${name} = ${value}`);
  const heading = `${figure(storeSize)} ${storeSize === 1 ? 'constraint' : 'constraints'}`;
  const table = grid('Final store', [heading], store.length, (at) =>
    html('tr', {}, html('td', {}, store[at])),
  );
  table.element.classList.add('words');
  replace(
    panel,
    html(
      'div',
      { class: 'bar' },
      html('span', { class: 'push' }),
      csvButton('store', () => [['constraint'], ...store.map((each) => [each])]),
    ),
    bindings.length > 0 && html('pre', { tabindex: 0, 'aria-label': 'Bindings' }, bindings.join('\n')),
    note(store.length < storeSize && `This page has only the first ${figure(store.length)} constraints.`),
    table.element,
  );
}

/** @param {HTMLElement} panel */
function buildFirings(panel) {
  const rules = [...reduction.rules].sort((one, other) => other.firings - one.firings);
  const row = (/** @type {number} */ at) => {
    const { name, line, firings } = rules[at];
    const bar = html('div', {
      style: `height: 12px; border-radius: 3px; background: var(--accent); width: ${(40 * firings) / (rules[0].firings || 1)}vw`,
    });
    return html(
      'tr',
      {},
      html(
        'td',
        {},
        button(name, () => goTo(line), 'link'),
      ),
      html('td', {}, figure(firings)),
      html('td', {}, bar),
    );
  };
  const rows = () => [
    ['rule', 'line', 'firings'],
    ...rules.map(({ name, line, firings }) => [name, String(line), String(firings)]),
  ];
  replace(
    panel,
    html('div', { class: 'bar' }, html('span', { class: 'push' }), csvButton('firings', rows)),
    grid('Firings', ['rule', 'firings', ''], rules.length, row).element,
  );
}

/** @param {HTMLElement} panel */
function buildTrace(panel) {
  const { steps } = reduction;
  const store = html('div', { role: 'status' });
  let current = 0;
  const row = (/** @type {number} */ at) =>
    html(
      'tr',
      { class: at === current && 'current', click: () => select(at) },
      html('td', { class: 'faint' }, String(at + 1)),
      html('td', {}, steps[at].text),
    );
  const table = grid('Trace', ['step', 'event'], steps.length, row);

  /** @param {number} wanted */
  function select(wanted) {
    current = Math.max(0, Math.min(steps.length - 1, wanted));
    const held = new Set();
    for (const { removed, added } of steps.slice(0, current + 1)) {
      removed.forEach((constraint) => held.delete(constraint));
      added.forEach((constraint) => held.add(constraint));
    }
    const { line, added } = steps[current];
    const lines = [...held].map((constraint) =>
      html('div', { class: added.includes(constraint) && 'changed' }, constraint),
    );
    replace(
      store,
      html('h2', {}, `The store at step ${current + 1}`),
      html('pre', { tabindex: 0, style: 'max-height: 50vh' }, lines.length > 0 ? lines : 'empty'),
      line > 0 &&
        html(
          'p',
          {},
          button(`Go to line ${line}`, () => goTo(line), 'link'),
        ),
    );
    table.reveal(current);
  }

  table.element.classList.add('words');
  table.element.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      select(current + step);
    }
  });
  const rows = () => [['step', 'event'], ...steps.map(({ text }, at) => [String(at + 1), text.trim()])];
  replace(
    panel,
    html(
      'div',
      { class: 'bar' },
      html('span', { class: 'faint' }, 'Click a step, or use the arrow keys.'),
      html('span', { class: 'push' }),
      csvButton('trace', rows),
    ),
    note(reduction.stepsCut && `This page has only the first ${figure(steps.length)} steps.`),
    html('div', { class: 'split' }, table.element, store),
  );
  select(0);
}

if (reduction.strategies.length > 0) {
  tabs.push({ title: 'Strategy', build: (panel) => new Game(panel) });
}
if (reduction.storeSize > 0 || Object.keys(reduction.bindings).length > 0) {
  tabs.push({ title: 'Store', build: buildStore });
}
tabs.push(
  { title: 'Firings', build: buildFirings },
  {
    title: 'Trace',
    build: (panel) =>
      reduction.steps.length > 0
        ? buildTrace(panel)
        : replace(panel, note('Run with the option trace to record each step and its store.')),
  },
);
