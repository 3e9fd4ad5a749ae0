// Stream constraints: the simulator and the timeline.

/** Walks the automaton. Every edge lies on a solution, so no choice that it offers is a dead end. */
class Simulator {
  /**
   * @param {AutomatonPart} automaton
   * @param {HTMLElement} panel
   */
  constructor(automaton, panel) {
    this.automaton = automaton;
    /** @type {{letter: number, target: number}[]} */
    this.steps = [];
    /** The edge of the current state that the pickers show. */
    this.edge = 0;
    this.graph = html('div', { class: 'frame', tabindex: 0, style: 'max-height: 60vh' });
    this.trace = html('div', { class: 'frame', tabindex: 0 });
    this.where = html('p', { role: 'status' });
    this.remark = html('div');
    this.pickers = streams.variables.map((_, variable) =>
      html('select', { change: () => this.pick(variable) }),
    );
    this.forth = button('Step', () => this.update(() => this.take(this.edge)), 'primary');
    this.back = button('Step back', () => this.update(() => this.steps.pop()));
    this.finish = button('Shortest way to the goal', () => this.update(() => this.head()));
    const fields = this.pickers.map((picker, at) => html('label', {}, `${streams.variables[at]} `, picker));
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
        html('span', { class: 'faint' }, `${streams.legend}In a double circle, no goal is pending.`),
        html('span', { class: 'push' }),
        svgButton('automaton', this.graph),
      ),
      this.graph,
      this.remark,
      this.where,
      html(
        'div',
        { class: 'bar' },
        html('h2', {}, 'Next values'),
        fields,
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
    this.pickers.forEach((picker, variable) => {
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
    // It shrinks to fit, as long as its labels stay readable.
    const scale = Math.max(0.7, Math.min(1, (this.graph.clientWidth - 2) / shown.drawing.width));
    fill(drawn, { width: shown.drawing.width * scale, height: shown.drawing.height * scale }, []);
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
    this.where.textContent = `Time ${this.steps.length}, state ${state}: ${here ? (here.accepting ? 'no goal is pending' : 'a goal is pending') : 'beyond what this page has'}.`;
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

const { automaton: recordedAutomaton, witness: recordedWitness } = streams;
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
