// Stream constraints: pictures of the automaton and of values over time.

/**
 * All the edges between two states, as one.
 * @typedef {{from: number, to: number, label: string[]}} Arrow
 */

/**
 * Where ELK put each state, and each arrow's route and the middle of its label.
 * @typedef {{width: number, height: number, states: number[][], routes: number[][], labels: number[][]}} Drawing
 */

/**
 * The first states of the automaton. An edge may lead to a state beyond them.
 * @typedef {object} AutomatonPart
 * @property {number} stateCount
 * @property {string[][]} letters
 * @property {{accepting: boolean, letters: number[], targets: number[], towardsGoal: number}[]} states
 * @property {Arrow[]} arrows
 * @property {Drawing} [drawing]
 */

const streams =
  /** @type {{variables: string[], inputs: boolean[], legend: string, automaton?: AutomatonPart, controller?: AutomatonPart, witness?: {rows: string[][], stem: number, length: number}}} */ (
    report.views.automaton
  );

/**
 * A lane for each variable, with its value at each time.
 * @param {string[][]} rows
 * @param {number} start the time of the first row
 * @param {number} loopFrom the row from which it repeats, if it does
 */
function timeline(rows, start, loopFrom) {
  const left = 24 + 7.3 * Math.max(4, ...streams.variables.map((name) => name.length));
  const column = 26 + 7.3 * rows.flat().reduce((widest, value) => Math.max(widest, value.length), 2);
  const lane = 54;
  const [width, height] = [left + column * rows.length + 40, 52 + lane * streams.variables.length];
  const lanes = streams.variables.flatMap((name, variable) => {
    const values = rows.map((row) => Number(row[variable]) || 0);
    const [low, high, floor] = [Math.min(...values), Math.max(...values), 40 + lane * (variable + 1)];
    const y = values.map((value) => floor - 8 - (24 * (value - low)) / (high - low || 1));
    const steps = y.map((level, time) => `${time ? 'V' : `M${left} `}${level}h${column}`).join('');
    return [
      svg('path', { class: 'rule', d: `M8 ${floor}H${width - 8}` }),
      caption(left - 12, floor - 22, name, { 'text-anchor': 'end' }),
      svg('path', { class: 'series', style: `stroke: var(--series-${variable % 6})`, d: steps }),
      ...rows.map((row, time) => caption(left + column * (time + 0.5), y[time] - 10, row[variable])),
    ];
  });
  const loop = loopFrom < rows.length && [
    svg('rect', {
      class: 'shade',
      x: left + column * loopFrom,
      y: 4,
      width: column * (rows.length - loopFrom),
      height: height - 12,
      rx: 6,
    }),
    caption(left + (column * (loopFrom + rows.length)) / 2, 14, 'loop', { class: 'current' }),
  ];
  const times = rows.map((_, time) =>
    caption(left + column * (time + 0.5), 30, String(start + time), { class: 'faint' }),
  );
  return picture(
    'Values over time',
    width,
    height,
    loop,
    caption(left - 12, 30, 'time', { class: 'faint', 'text-anchor': 'end' }),
    times,
    lanes,
  );
}

/**
 * Three columns: what leads to the state, the state, and where it leads.
 * @param {AutomatonPart} automaton
 * @param {number} state
 */
function neighbourhood(automaton, state) {
  const most = 12;
  const touching = automaton.arrows.filter(({ from, to }) => from === state || to === state);
  const before = touching.filter(({ from }) => from !== state).slice(0, most);
  const after = touching.filter(({ to }) => to !== state).slice(0, most);
  const loop = touching.filter(({ from, to }) => from === to);
  const arrows = [...before, ...after, ...loop];
  const reach = 150 + 7.3 * Math.max(6, ...arrows.flatMap((arrow) => arrow.label.map((line) => line.length)));
  const pitch = 30 + 14 * Math.max(1, ...arrows.map((arrow) => arrow.label.length));
  const [width, height] = [2 * reach + 100, Math.max(4, before.length, after.length) * pitch + 30];
  const [x, y] = [width / 2, height / 2];
  /** @type {Drawing} */
  const drawing = { width, height, states: [[x, y, state]], routes: [], labels: [] };
  for (const [side, group] of /** @type {[number, Arrow[]][]} */ ([
    [-1, before],
    [1, after],
  ])) {
    group.forEach((arrow, at) => {
      const level = y + (at - (group.length - 1) / 2) * pitch;
      const slope = Math.atan2(level - y, 90);
      const route = [
        [x + side * 22 * Math.cos(slope), y + 22 * Math.sin(slope)],
        [x + side * 90, level],
        [x + side * (reach - 22), level],
      ];
      drawing.states.push([x + side * reach, level, side < 0 ? arrow.from : arrow.to]);
      drawing.routes.push((side < 0 ? route.reverse() : route).flat());
      drawing.labels.push([x + (side * (reach + 68)) / 2, level - 3 - 7 * arrow.label.length]);
    });
  }
  loop.forEach((arrow) => {
    drawing.routes.push([x - 9, y - 20, x - 9, y - 52, x + 9, y - 52, x + 9, y - 20]);
    drawing.labels.push([x, y - 56 - 7 * arrow.label.length]);
  });
  return { drawing, arrows, hidden: touching.length - arrows.length };
}

/**
 * @param {number[]} route x and y in turn
 * @param {string} style
 */
function arrowLine(route, style) {
  const points = upTo(route.length / 2).map((at) => route.slice(2 * at, 2 * at + 2));
  const near = (/** @type {number[]} */ corner, /** @type {number[]} */ other) => {
    const share = Math.min(0.5, 12 / (Math.hypot(other[0] - corner[0], other[1] - corner[1]) || 1));
    return corner.map((value, axis) => value + (other[axis] - value) * share);
  };
  const corners = points
    .slice(1, -1)
    .map((corner, at) => `L${near(corner, points[at])}Q${corner} ${near(corner, points[at + 2])}`);
  const [last, tip] = points.slice(-2);
  const turn = (Math.atan2(tip[1] - last[1], tip[0] - last[0]) * 180) / Math.PI;
  return [
    svg('path', { class: `edge ${style}`, d: `M${points[0]}${corners.join('')}L${tip}` }),
    svg('path', {
      class: `head ${style}`,
      d: 'M0 0L-9 -4V4Z',
      transform: `translate(${tip}) rotate(${turn})`,
    }),
  ];
}

/**
 * @param {AutomatonPart} automaton
 * @param {{drawing: Drawing, arrows: Arrow[]}} shown
 * @param {number} current
 * @param {(state: number) => void} visit
 */
function drawAutomaton(automaton, { drawing, arrows }, current, visit) {
  const lines = arrows.flatMap((arrow, at) => {
    const style = arrow.from === current ? 'current' : '';
    const [x, y] = drawing.labels[at];
    const label = arrow.label.map((line, row) =>
      caption(x, y + 14 * (row - (arrow.label.length - 1) / 2), line, { class: style }),
    );
    return [...arrowLine(drawing.routes[at], style), ...label];
  });
  const states = drawing.states.map(([cx, cy, state]) => {
    const accepting = automaton !== streams.controller && automaton.states[state]?.accepting;
    const style = `state ${accepting ? 'accepting' : ''} ${state === current ? 'current' : ''}`;
    const rings = (accepting ? [21, 16] : [21]).map((r) => svg('circle', { class: style, cx, cy, r }));
    return svg(
      'g',
      { class: 'clickable', 'data-state': state, click: () => visit(state) },
      rings,
      caption(cx, cy, String(state)),
    );
  });
  return picture(`The automaton, now in state ${current}`, drawing.width, drawing.height, lines, states);
}
