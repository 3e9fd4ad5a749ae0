// MSVL: the normal-form graph of each property.

/**
 * @typedef {{formula: string, ending: string, edges: {condition: string, target: number}[]}} FormNode
 * @typedef {{line: number, nodes: FormNode[], complete: boolean}} FormGraph
 */

const MOST_DRAWN = 8;

/**
 * The nodes in a row. Edges to later nodes arch above it, and those to earlier ones below.
 * @param {FormGraph} graph
 */
function drawFormGraph({ line, nodes }) {
  const drawn = nodes.slice(0, MOST_DRAWN);
  const edges = drawn.flatMap((node, from) =>
    node.edges.filter(({ target }) => target < drawn.length).map((edge) => ({ ...edge, from })),
  );
  const short = (/** @type {string} */ text) => (text.length > 26 ? `${text.slice(0, 25)}…` : text);
  const pitch = 70 + 7.3 * Math.max(8, ...edges.map(({ condition }) => short(condition).length));
  const rise = (/** @type {number} */ span) => (span === 0 ? 62 : span === 1 ? 0 : 30 * span + 34);
  const drop = (/** @type {number} */ span) => 30 * span + 14;
  const spans = edges.map(({ from, target }) => target - from);
  const y = 26 + Math.max(20, ...spans.filter((span) => span >= 0).map(rise));
  const height = y + 26 + Math.max(14, ...spans.filter((span) => span < 0).map((span) => drop(-span)));
  const x = (/** @type {number} */ node) => pitch * (node + 0.5) + 10;
  const arrows = edges.flatMap(({ from, target, condition }) => {
    const span = target - from;
    const level = span < 0 ? y + drop(-span) : y - rise(span);
    const [across, up] = span === 0 ? [-10, -19] : span === 1 ? [21, 0] : span > 1 ? [17, -12] : [-10, 19];
    const [start, end] = [x(from) + across, x(target) - across];
    const bend = span === 0 ? -14 : span > 1 ? pitch / 3 : span < 0 ? -14 : 10;
    const control = y + up + ((level - y - up) * 4) / 3;
    const turn = (Math.atan2(y + up - control, bend) * 180) / Math.PI;
    return [
      svg('path', {
        class: 'edge',
        d: `M${start} ${y + up}C${start + bend} ${control} ${end - bend} ${control} ${end} ${y + up}`,
      }),
      svg('path', {
        class: 'head',
        d: 'M0 0L-9 -4V4Z',
        transform: `translate(${end},${y + up}) rotate(${turn})`,
      }),
      caption((start + end) / 2, level + (span < 0 ? 11 : -11), short(condition)),
    ];
  });
  const circles = drawn.flatMap(({ ending }, at) => [
    ...(ending ? [21, 17] : [21]).map((r) =>
      svg('circle', { class: ending ? 'state accepting' : 'state', cx: x(at), cy: y, r }),
    ),
    caption(x(at), y, `N${at}`),
  ]);
  return picture(
    `The normal-form graph of the property in line ${line}`,
    pitch * drawn.length + 20,
    height,
    arrows,
    circles,
  );
}

/** @param {FormGraph} graph */
function describeFormGraph(graph) {
  const frame = html('div', { class: 'frame', tabindex: 0 }, drawFormGraph(graph));
  const row = (/** @type {FormNode} */ { formula, ending, edges }, /** @type {number} */ at) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, `N${at}`),
      [
        formula,
        ending || 'never',
        edges.map(({ condition, target }) => `N${target} if ${condition}`).join('; '),
      ].map((text) => html('td', { style: 'text-align: left' }, text)),
    );
  const headings = ['Node', 'What must hold from here', 'The run may end if', 'It goes on to'];
  return [
    html(
      'div',
      { class: 'bar' },
      html('h2', {}, `The property in line ${graph.line}`),
      html('span', { class: 'push' }),
      svgButton(`property-${graph.line}`, frame),
    ),
    frame,
    note(graph.nodes.length > MOST_DRAWN && `The picture has only the first ${MOST_DRAWN} nodes.`),
    html(
      'div',
      { class: 'frame grid words', tabindex: 0 },
      html(
        'table',
        {},
        html(
          'thead',
          {},
          html(
            'tr',
            {},
            headings.map((text) => html('th', { scope: 'col', style: 'text-align: left' }, text)),
          ),
        ),
        html('tbody', {}, graph.nodes.map(row)),
      ),
    ),
    note(!graph.complete && 'Further nodes are left out.'),
  ];
}

tabs.push({
  title: 'Properties',
  build: (panel) =>
    replace(
      panel,
      html(
        'p',
        { class: 'faint' },
        'A run starts at N0, and each state takes the edge that fits it. In a double circle, the run may end.',
      ),
      /** @type {FormGraph[]} */ (report.views.properties).flatMap(describeFormGraph),
    ),
});
