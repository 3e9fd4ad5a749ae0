// Tables and charts that several views use.

/**
 * @param {string} label what the picture shows, for those who cannot see it
 * @param {number} width
 * @param {number} height
 * @param {(Child | Child[])[]} parts
 */
function picture(label, width, height, ...parts) {
  const backdrop = svg('rect', { class: 'backdrop', width, height });
  return svg(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label },
    backdrop,
    ...parts,
  );
}

/**
 * @param {number} x
 * @param {number} y the middle of the text
 * @param {string} text
 * @param {Attributes} more
 */
function caption(x, y, text, more = {}) {
  return svg('text', { x, y: y + 4, 'text-anchor': 'middle', ...more }, text);
}

/**
 * A table of any length, of which only the rows in sight exist.
 * @param {string} label
 * @param {Child[]} headings
 * @param {number} count
 * @param {(row: number) => HTMLElement} row
 */
function grid(label, headings, count, row) {
  const rowHeight = 24;
  const body = html('tbody');
  const head = html(
    'thead',
    {},
    html(
      'tr',
      {},
      headings.map((heading) => html('th', { scope: 'col' }, heading)),
    ),
  );
  const element = html(
    'div',
    { class: 'grid frame', tabindex: 0, scroll: () => draw() },
    html('table', { 'aria-label': label, 'aria-rowcount': count + 1 }, head, body),
  );
  const spacer = (/** @type {number} */ rows) =>
    html('tr', { 'aria-hidden': 'true', style: `height: ${rows * rowHeight}px` });
  function draw() {
    const from = Math.min(count, Math.max(0, Math.floor(element.scrollTop / rowHeight) - 4));
    const to = Math.min(count, from + Math.ceil((innerHeight * 0.6) / rowHeight) + 8);
    replace(
      body,
      spacer(from),
      upTo(to - from).map((at) => row(from + at)),
      spacer(count - to),
    );
  }
  element.style.overflowAnchor = 'none';
  draw();
  return {
    element,
    /** @param {number} index */
    reveal(index) {
      const top = index * rowHeight;
      element.scrollTop = Math.max(
        top + 3 * rowHeight - element.clientHeight,
        Math.min(top, element.scrollTop),
      );
      draw();
    },
  };
}

/**
 * Step lines over shared axes.
 * @param {string} across what the horizontal axis counts
 * @param {{name: string, points: number[][]}[]} series
 * @param {number} width
 */
function plot(across, series, width) {
  const [left, right, top, bottom] = [72, width - 20, 36, 200];
  const axis = (/** @type {number} */ index, /** @type {number} */ from, /** @type {number} */ to) => {
    const values = series.flatMap((each) => each.points.map((point) => point[index]));
    const low = values.reduce((one, other) => Math.min(one, other), values[0] ?? 0);
    const high = values.reduce((one, other) => Math.max(one, other), low + 1);
    const ticks = [...new Set([0, 1, 2, 3, 4].map((tick) => Math.round(low + ((high - low) * tick) / 4)))];
    return {
      ticks,
      at: (/** @type {number} */ value) => (from + ((to - from) * (value - low)) / (high - low)).toFixed(1),
    };
  };
  const x = axis(0, left, right);
  const y = axis(1, bottom, top);
  let legend = left;
  const lines = series.flatMap(({ name, points }, index) => {
    const colour = `var(--series-${index % 6})`;
    const steps = points.map(([u, v], at) => (at ? `H${x.at(u)}V${y.at(v)}` : `M${x.at(u)} ${y.at(v)}h0.1`));
    const key = caption(legend, 14, name, { 'text-anchor': 'start', style: `fill: ${colour}` });
    legend += name.length * 7.3 + 18;
    return [
      svg('path', {
        class: 'series',
        style: `stroke: ${colour}`,
        'stroke-linecap': 'round',
        d: steps.join(''),
      }),
      key,
    ];
  });
  return picture(
    `${series.map((each) => each.name).join(', ')} against ${across}`,
    width,
    244,
    y.ticks.flatMap((tick) => [
      svg('path', { class: 'rule', d: `M${left} ${y.at(tick)}H${right}` }),
      caption(left - 8, Number(y.at(tick)), String(tick), { class: 'faint', 'text-anchor': 'end' }),
    ]),
    x.ticks.map((tick) => caption(Number(x.at(tick)), bottom + 14, String(tick), { class: 'faint' })),
    caption((left + right) / 2, bottom + 32, across, { class: 'faint' }),
    lines,
  );
}
