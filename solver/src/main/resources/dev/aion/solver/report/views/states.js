// MSVL: variables against states, and a plot of chosen ones.

/**
 * `origins` has a letter for each state: assigned, framed, solved, a condition, or a space for nil.
 * @typedef {{name: string, values: string[], origins: string, changes: number[]}} Column
 */

/**
 * A counterexample also has its property's line, a heading, and the number of states before its loop.
 * @typedef {object} Sequence
 * @property {Omit<Column, 'changes'>[]} columns
 * @property {number} shown
 * @property {number} stateCount
 * @property {number} columnCount
 * @property {number} [line]
 * @property {string} [heading]
 * @property {number} [stem]
 */

const principal = /** @type {Sequence & {others: Sequence[]}} */ (report.views.states);

/** @type {Record<string, string[] | undefined>} */
const ORIGINS = { a: ['assigned', 'assigned'], f: ['framed', 'framed'], s: ['chosen', 'solved'] };

/**
 * @param {HTMLElement} panel
 * @param {Sequence} sequence
 */
function buildStates(panel, sequence) {
  const loops = (/** @type {number} */ state) => state >= (sequence.stem ?? Infinity);
  const isChange = (/** @type {{values: string[]}} */ { values }, /** @type {number} */ state) =>
    state > 0 && values[state] !== values[state - 1];
  /** @type {Column[]} */
  const columns = sequence.columns.map((column) => ({
    ...column,
    changes: upTo(sequence.shown).filter((state) => isChange(column, state)),
  }));
  const plotted = new Set(columns.filter((column) => column.changes.length > 0).slice(0, 2));
  const filter = html('input', {
    type: 'search',
    placeholder: 'Filter variables',
    'aria-label': 'Filter variables',
    input: () => showTable(),
  });
  const changesOnly = html('input', { type: 'checkbox', change: () => showTable() });
  const [table, chart] = [html('div'), html('div', { class: 'frame' })];
  let chosen = columns;
  let states = upTo(sequence.shown);

  function showPlot() {
    const number = (/** @type {string} */ value) =>
      value === 'true' ? 1 : value === 'false' ? 0 : parseFloat(value);
    const series = [...plotted].map(({ name, values, changes }) => ({
      name,
      points: [0, ...changes, sequence.shown - 1]
        .map((state) => [state, number(values[state])])
        .filter(([, value]) => !Number.isNaN(value)),
    }));
    replace(chart, plot('state', series, panel.clientWidth - 4));
  }

  /** @param {Column} column */
  function heading(column) {
    const toggle = () => {
      if (!plotted.delete(column)) {
        plotted.add(column);
      }
      showPlot();
    };
    return html(
      'label',
      {},
      html('input', {
        type: 'checkbox',
        checked: plotted.has(column),
        'aria-label': `Plot ${column.name}`,
        change: toggle,
      }),
      column.name,
    );
  }

  function showTable() {
    const words = filter.value
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    chosen = columns.filter(
      ({ name }) => words.length === 0 || words.some((word) => name.toLowerCase().includes(word)),
    );
    states = upTo(sequence.shown).filter(
      (state) => !changesOnly.checked || state === 0 || chosen.some((column) => isChange(column, state)),
    );
    const cell = (/** @type {Column} */ column, /** @type {number} */ state) => {
      const origin = column.origins[state];
      const [style, title] =
        ORIGINS[origin] ?? (origin === 'c' ? ['assigned', 'condition'] : ['faint', 'nil']);
      return html(
        'td',
        { class: `${style} ${isChange(column, state) ? 'changed' : ''}`, title },
        column.values[state] || 'nil',
      );
    };
    const row = (/** @type {number} */ at) =>
      html(
        'tr',
        { class: loops(states[at]) ? 'current' : '' },
        html('th', { scope: 'row', class: 'faint' }, `${loops(states[at]) ? 'loop ' : ''}${states[at]}`),
        chosen.map((column) => cell(column, states[at])),
      );
    replace(table, grid('States', ['state', ...chosen.map(heading)], states.length, row).element);
  }

  const rows = () => [
    ['state', ...chosen.map(({ name }) => name)],
    ...states.map((state) => [String(state), ...chosen.map(({ values }) => values[state])]),
  ];
  const legend = [...Object.values(ORIGINS), ['changed', 'changed']].map((origin) =>
    html('code', { class: origin?.[0] }, origin?.[1]),
  );
  replace(
    panel,
    sequence.heading !== undefined && html('p', {}, sequence.heading),
    html(
      'div',
      { class: 'bar' },
      filter,
      html('label', {}, changesOnly, ' Only states that change them'),
      html('span', { class: 'push' }),
      legend,
      csvButton('states', rows),
    ),
    note(
      sequence.shown < sequence.stateCount &&
        `This page has only the first ${figure(sequence.shown)} of ${figure(sequence.stateCount)} states.`,
    ),
    note(
      columns.length < sequence.columnCount &&
        `This page has only the first ${figure(columns.length)} of ${figure(sequence.columnCount)} variables.`,
    ),
    table,
    html(
      'div',
      { class: 'bar' },
      html('h2', {}, 'Plot'),
      html('span', { class: 'faint' }, 'of the ticked variables'),
      html('span', { class: 'push' }),
      svgButton('plot', chart),
    ),
    chart,
  );
  showTable();
  showPlot();
}

for (const sequence of [principal, ...principal.others].filter(({ shown }) => shown > 0)) {
  tabs.push({
    title: principal.others.length > 0 ? `States, line ${sequence.line}` : 'States',
    build: (panel) => buildStates(panel, sequence),
  });
}
