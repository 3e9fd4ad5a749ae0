// Stream constraints: the simulator and the timeline.

/**
 * Walks the automaton. Every edge lies on a solution, so no choice that it offers is a dead end.
 * Against the controller, the user picks only the inputs, and they decide the rest.
 */
class Simulator {
  /**
   * @param {AutomatonPart} automaton
   * @param {HTMLElement} panel
   */
  constructor(automaton, panel) {
    this.automaton = automaton;
    const playing = automaton === streams.controller;
    const variables = upTo(streams.variables.length);
    const own = variables.filter((at) => !playing || streams.inputs[at]);
    const answers = variables.filter((at) => !own.includes(at));
    /** The variables in the order in which they are chosen. */
    this.order = [...own, ...answers];
    this.fit = html('input', { type: 'checkbox', checked: true, change: () => this.update(() => {}) });
    /** @type {{letter: number, target: number}[]} */
    this.steps = [];
    /** The edge of the current state that the pickers show. */
    this.edge = 0;
    this.graph = html('div', { class: 'frame', tabindex: 0, style: 'max-height: 60vh' });
    this.trace = html('div', { class: 'frame', tabindex: 0 });
    this.where = html('p', { role: 'status' });
    this.remark = html('div');
    this.pickers = streams.variables.map((_, variable) =>
      html('select', { change: () => this.pick(variable), disabled: answers.includes(variable) }),
    );
    this.forth = button('Step', () => this.update(() => this.take(this.edge)), 'primary');
    this.back = button('Step back', () => this.update(() => this.steps.pop()));
    this.finish = button('Shortest way to the goal', () => this.update(() => this.head()));
    const fields = (/** @type {number[]} */ some) =>
      some.map((at) => html('label', {}, `${streams.variables[at]} `, this.pickers[at]));
    this.finish.hidden = playing;
    const restart = button('Restart', () => this.update(() => (this.steps = [])));
    const taken = () => [
      ['time', ...streams.variables],
      ...this.rows().map((row, time) => [String(time), ...row]),
    ];
    replace(
      panel,
      html(
        'div',
        { class: 'bar' },
        html(
          'span',
          { class: 'faint' },
          streams.legend + (playing ? '' : 'In a double circle, no goal is pending.'),
        ),
        html('label', { class: 'push' }, this.fit, ' Fit'),
        svgButton(playing ? 'controller' : 'automaton', this.graph),
      ),
      this.graph,
      this.remark,
      this.where,
      html(
        'div',
        { class: 'bar' },
        html('h2', {}, playing ? 'You, the opponent, pick' : 'Next values'),
        fields(own),
        playing && html('h2', {}, 'The controller answers'),
        fields(answers),
        this.forth,
        html('span', { class: 'push' }),
        this.back,
        this.finish,
        restart,
      ),
      html(
        'div',
        { class: 'bar' },
        html('h2', {}, 'Your run'),
        html('span', { class: 'push' }),
        csvButton('run', taken),
      ),
      this.trace,
    );
    this.update(() => {});
  }

  get state() {
    return this.steps.at(-1)?.target ?? 0;
  }

  rows() {
    return this.steps.map(({ letter }) => this.automaton.letters[letter]);
  }

  /** The values on each edge of the current state. */
  choices() {
    return (this.automaton.states[this.state]?.letters ?? []).map((letter) => this.automaton.letters[letter]);
  }

  /** @param {number} edge */
  take(edge) {
    const { letters, targets } = this.automaton.states[this.state];
    this.steps.push({ letter: letters[edge], target: targets[edge] });
  }

  head() {
    while (this.automaton.states[this.state]?.towardsGoal >= 0) {
      this.take(this.automaton.states[this.state].towardsGoal);
    }
  }

  /**
   * A click on a state steps to it, or back if that is where the run came from.
   * @param {number} state
   */
  visit(state) {
    const edge = this.automaton.states[this.state]?.targets.indexOf(state) ?? -1;
    this.update(() =>
      edge >= 0 ? this.take(edge) : (this.steps.at(-2)?.target ?? 0) === state && this.steps.pop(),
    );
  }

  /**
   * Each picker offers the values that fit those above it.
   * @param {number} changed
   */
  pick(changed) {
    const choices = this.choices();
    let fitting = upTo(choices.length);
    this.order.forEach((variable) => {
      const picker = this.pickers[variable];
      const values = [...new Set(fitting.map((edge) => choices[edge][variable]))].slice(0, 2000);
      const value = changed >= 0 && values.includes(picker.value) ? picker.value : values[0];
      replace(
        picker,
        values.map((each) => html('option', { selected: each === value }, each)),
      );
      fitting = fitting.filter((edge) => choices[edge][variable] === value);
    });
    this.edge = fitting[0];
  }

  /** @param {() => unknown} change */
  update(change) {
    change();
    const { automaton, state } = this;
    const here = automaton.states.at(state);
    const shown = automaton.drawing
      ? { drawing: automaton.drawing, arrows: automaton.arrows, hidden: 0 }
      : neighbourhood(automaton, state);
    const drawn = drawAutomaton(automaton, shown, state, (target) => this.visit(target));
    const { width, height } = shown.drawing;
    const room = Math.min((this.graph.clientWidth - 2) / width, (innerHeight * 0.6 - 4) / height);
    const scale = this.fit.checked ? Math.min(1, room) : 1;
    fill(drawn, { width: width * scale, height: height * scale }, []);
    replace(this.graph, drawn);
    const [x, y] = shown.drawing.states.find((place) => place[2] === state) ?? [0, 0];
    this.graph.scrollTo(x * scale - this.graph.clientWidth / 2, y * scale - this.graph.clientHeight / 2);
    replace(
      this.remark,
      note(
        !automaton.drawing &&
          `Only the neighbours of the current state are drawn${shown.hidden ? `, less ${figure(shown.hidden)} arrows` : ''}.`,
      ),
      note(
        automaton.states.length < automaton.stateCount &&
          `This page has only the first ${figure(automaton.states.length)} of ${figure(automaton.stateCount)} states.`,
      ),
    );
    const goal = automaton === streams.controller ? '' : `: ${here?.accepting ? 'no' : 'a'} goal is pending`;
    this.where.textContent = `Time ${this.steps.length}, state ${state}${here ? goal : ': beyond what this page has'}.`;
    this.pick(-1);
    disable(this.forth, !here && 'This state was not recorded.');
    disable(this.back, this.steps.length === 0 && 'This is the start.');
    disable(this.finish, here ? here.accepting && 'No goal is pending.' : 'This state was not recorded.');
    const recent = this.rows().slice(-200);
    replace(
      this.trace,
      recent.length > 0
        ? timeline(recent, this.steps.length - recent.length, Infinity)
        : html('pre', { class: 'faint' }, 'No step yet.'),
    );
    this.trace.scrollLeft = this.trace.scrollWidth;
  }
}

const { automaton: recordedAutomaton, controller: recordedController, witness: recordedWitness } = streams;
if (recordedController) {
  tabs.push({ title: 'Controller', build: (panel) => new Simulator(recordedController, panel) });
}
if (recordedAutomaton) {
  tabs.push({ title: 'Automaton', build: (panel) => new Simulator(recordedAutomaton, panel) });
}
if (recordedWitness) {
  const { rows, stem, length } = recordedWitness;
  const drawn = rows.slice(0, Math.ceil(20_000 / (streams.variables.length + 20)));
  const table = () => [
    ['time', 'part', ...streams.variables],
    ...rows.map((row, time) => [String(time), time < stem ? 'stem' : 'loop', ...row]),
  ];
  tabs.push({
    title: 'Timeline',
    build(panel) {
      const frame = html('div', { class: 'frame', tabindex: 0 }, timeline(drawn, 0, stem));
      replace(
        panel,
        html(
          'div',
          { class: 'bar' },
          html('span', { class: 'faint' }, 'One solution. The shaded part repeats for ever.'),
          html('span', { class: 'push' }),
          svgButton('timeline', frame),
          csvButton('timeline', table),
        ),
        note(
          drawn.length < length &&
            `The picture has the first ${figure(drawn.length)} of ${figure(length)} instants, and the CSV ${figure(rows.length)}.`,
        ),
        frame,
      );
    },
  });
}
