// Quantified CHR: the strategy, as a game to play.

/**
 * @typedef {object} Strategy
 * @property {string} rule
 * @property {'exists' | 'forall'} quantifier
 * @property {string} variable
 * @property {boolean} succeeds
 * @property {boolean} complete
 * @property {string[]} position
 * @property {{value: number | string, replies: Strategy[]}[]} moves
 */

/**
 * A step's store is the one before it, less and plus some constraints.
 * @typedef {{text: string, line: number, removed: string[], added: string[]}} Step
 */

const reduction =
  /** @type {{rules: {name: string, line: number, firings: number}[], strategies: Strategy[], store: string[], storeSize: number, bindings: Record<string, string>, steps: Step[], stepsCut: boolean}} */ (
    report.views.rules
  );

/** @param {string} name */
function ruleLink(name) {
  return button(name, () => goTo(reduction.rules.find((rule) => rule.name === name)?.line ?? 1), 'link');
}

/** The user takes the side that loses, and Aion answers each move from the strategy. */
class Game {
  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.root = reduction.strategies[0];
    /** @type {{at: Strategy, move: number}[]} */
    this.played = [];
    this.frame = html('div', { class: 'frame' });
    this.turn = html('div', { role: 'status' });
    this.back = button('Take back', () => this.takeBack());
    const games = html(
      'select',
      { 'aria-label': 'Quantifier', change: () => this.restart(reduction.strategies[games.selectedIndex]) },
      reduction.strategies.map(({ rule }, at) => html('option', {}, `${at + 1}: ${rule}`)),
    );
    replace(
      panel,
      html(
        'div',
        { class: 'bar' },
        reduction.strategies.length > 1 && games,
        this.back,
        button('Restart', () => this.restart(this.root)),
        html('span', { class: 'push' }),
        svgButton('strategy', this.frame),
      ),
      html('div', { class: 'split' }, this.frame, this.turn),
    );
    this.restart(this.root);
  }

  /** @param {Strategy} position */
  isAions(position) {
    return (position.quantifier === 'exists') === position.succeeds;
  }

  /** The quantifiers that the play has led to. */
  positions() {
    const last = this.played.at(-1);
    return last ? last.at.moves[last.move].replies : [this.root];
  }

  /** @param {Strategy} root */
  restart(root) {
    this.root = root;
    this.played = [];
    this.answer();
  }

  takeBack() {
    let undone = this.played.pop();
    while (undone && this.isAions(undone.at) && this.positions().length === 1) {
      undone = this.played.pop();
    }
    this.answer();
  }

  /**
   * @param {number} depth how many moves come before this one
   * @param {Strategy} at
   * @param {number} move
   */
  play(depth, at, move) {
    this.played.splice(depth, Infinity, { at, move });
    this.answer();
    this.turn.querySelector('button.primary')?.closest('button')?.focus();
  }

  answer() {
    for (
      let next = this.positions();
      next.length === 1 && this.isAions(next[0]) && next[0].moves.length > 0;
      next = this.positions()
    ) {
      this.played.push({ at: next[0], move: 0 });
    }
    const open = this.positions();
    const log = this.played.map(({ at, move }) =>
      html(
        'li',
        {},
        `${this.isAions(at) ? 'Aion' : 'You'}: ${at.variable} = ${at.moves[move].value} in `,
        ruleLink(at.rule),
        at.position.length > 0 && html('div', { class: 'faint' }, `from ${at.position.join(', ')}`),
      ),
    );
    const choices = open
      .filter((at) => at.moves.length > 0)
      .flatMap((at) => [
        at.position.length > 0 &&
          html('pre', { tabindex: 0, 'aria-label': 'Position' }, at.position.join('\n')),
        html('p', {}, 'Choose for ', ruleLink(at.rule), ':'),
        html(
          'div',
          { class: 'bar' },
          at.moves.map(({ value }, move) =>
            button(`${at.variable} = ${value}`, () => this.play(this.played.length, at, move), 'primary'),
          ),
        ),
      ]);
    const cut = open.some((at) => !at.complete);
    const ending =
      open.length > 0
        ? 'You have no move left, so Aion wins.'
        : `The rules ${this.root.succeeds ? 'succeed' : 'fail'} here, so Aion wins.`;
    replace(
      this.turn,
      html(
        'h2',
        {},
        this.root.succeeds ? 'You play forall; Aion plays exists' : 'You play exists; Aion plays forall',
      ),
      html('ol', {}, log),
      choices,
      choices.length === 0 && !cut && html('p', {}, html('strong', {}, ending)),
      note(cut && 'Moves are left out here. Run with a larger --strategy to have more.'),
    );
    disable(this.back, this.played.every(({ at }) => this.isAions(at)) && 'You have not moved yet.');
    this.draw(
      [...this.played, ...open.slice(0, 1).map((at) => ({ at, move: -1 }))].filter(
        ({ at }) => at.moves.length > 0,
      ),
    );
  }

  /**
   * The line of play, with the other moves at each turn beside it.
   * @param {{at: Strategy, move: number}[]} turns
   */
  draw(turns) {
    const longest = Math.max(3, ...turns.flatMap(({ at }) => at.moves.map(({ value }) => `${value}`.length)));
    const pitch = 22 + 8 * longest;
    const width = Math.max(
      this.frame.clientWidth - 2,
      ...turns.map(({ at }) => at.moves.length * pitch + 420),
    );
    let above = [width / 2, 14];
    const parts = turns.map(({ at, move }, depth) => {
      const y = 62 + 62 * depth;
      const x = (/** @type {number} */ index) => width / 2 + (index - (at.moves.length - 1) / 2) * pitch;
      const edges = at.moves.map((_, index) =>
        svg('path', {
          class: index === move ? 'edge current' : 'edge',
          d: `M${above}L${x(index)} ${y - 16}`,
        }),
      );
      const nodes = at.moves.map(({ value }, index) =>
        svg(
          'g',
          { class: 'clickable', click: () => this.play(depth, at, index) },
          svg('rect', {
            class: `state ${index === move ? 'current' : ''}`,
            x: x(index) - (pitch - 10) / 2,
            y: y - 16,
            width: pitch - 10,
            height: 32,
            rx: this.isAions(at) ? 16 : 4,
          }),
          caption(x(index), y, String(value)),
        ),
      );
      above = [x(move), y + 16];
      return [
        ...edges,
        ...nodes,
        caption(12, y, `${this.isAions(at) ? 'Aion' : 'You'}: ${at.quantifier} ${at.variable}`, {
          class: 'faint',
          'text-anchor': 'start',
        }),
      ];
    });
    replace(this.frame, picture('The line of play', width, Math.max(240, 62 * turns.length + 40), ...parts));
  }
}
