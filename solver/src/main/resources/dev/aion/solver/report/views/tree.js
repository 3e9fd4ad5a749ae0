// The explorer for a recorded search tree.

/** Draws only what is in sight, and a subtree too narrow to make out as one wedge. */
class TreeExplorer {
  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.tree = new TreeLayout();
    this.selected = 0;
    /** Pixels to a leaf and to a level, and where the tree's corner is. */
    this.view = { across: 1, down: 1, x: 0, y: 0 };
    /** @type {number[][]} */
    this.drawn = [];
    this.dragged = 0;
    this.frame = html('div', {
      class: 'frame',
      tabindex: 0,
      role: 'application',
      'aria-label': 'Search tree',
      style: 'height: 62vh; overflow: hidden; touch-action: none',
    });
    this.details = html('div', { role: 'status' });
    this.clock = html('span', { class: 'faint' });
    this.slider = html('input', {
      type: 'range',
      min: 0,
      max: search.visits.length,
      value: search.visits.length,
      'aria-label': 'Visits',
      style: 'flex: 1',
      input: () => this.replayTo(Number(this.slider.value)),
    });
    this.player = button('Replay', () => this.play());
    /** @type {number | undefined} */
    this.timer = undefined;
    const folding = html('input', {
      type: 'checkbox',
      checked: true,
      change: () => this.rearrange(() => (this.tree.foldFailures = folding.checked)),
    });
    const objective = html('div', { class: 'frame' });
    replace(
      panel,
      html(
        'div',
        { class: 'bar' },
        this.legend(),
        html('label', { class: 'push' }, folding, ' Fold failed subtrees'),
        button('Fit', () => this.rearrange(() => {})),
        svgButton('search-tree', this.frame),
      ),
      note(
        search.unrecorded > 0 &&
          `This page has only the first ${figure(search.parents.length)} nodes; ${figure(search.unrecorded)} more were not recorded or counted above.`,
      ),
      html(
        'div',
        { class: 'split' },
        html('div', {}, this.frame, html('div', { class: 'bar' }, this.player, this.slider, this.clock)),
        this.details,
      ),
      search.objectives.length > 0 && [
        html(
          'div',
          { class: 'bar' },
          html('h2', {}, 'Objective'),
          html('span', { class: 'push' }),
          svgButton('objective', objective),
        ),
        objective,
      ],
    );
    replace(
      objective,
      plot('nodes visited', [{ name: 'objective', points: search.objectives }], panel.clientWidth - 4),
    );
    this.listen();
    this.rearrange(() => {});
  }

  legend() {
    const counts = FATES.map((_, index) => search.fates.filter((each) => each === index).length);
    // A search that was stopped beyond its record has open nodes, although the record has none.
    return FATES.map(
      (fate, index) =>
        (index > 0 || counts[0] > 0) &&
        html(
          'span',
          {},
          svg(
            'svg',
            { width: 18, height: 14, 'aria-hidden': 'true' },
            svg('path', { class: fate, d: marker(fate, 8, 8, 4) }),
          ),
          `${figure(counts[index])} ${fate}`,
        ),
    );
  }

  listen() {
    const { frame, view } = this;
    const within = (/** @type {MouseEvent} */ event) => [
      event.clientX - frame.getBoundingClientRect().left,
      event.clientY - frame.getBoundingClientRect().top,
    ];
    frame.addEventListener('wheel', (event) => {
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.3 : 1 / 1.3, within(event));
    });
    frame.addEventListener('pointerdown', (event) => {
      this.dragged = 0;
      frame.setPointerCapture(event.pointerId);
    });
    frame.addEventListener('pointermove', (event) => {
      if (event.buttons) {
        this.dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
        view.x += event.movementX;
        view.y += event.movementY;
        this.draw();
      }
    });
    frame.addEventListener('click', (event) => this.dragged < 5 && this.selectNear(within(event)));
    frame.addEventListener('dblclick', () => this.toggle());
    frame.addEventListener('keydown', (event) => this.press(event));
    new ResizeObserver(() => frame.clientWidth > 0 && this.draw()).observe(frame);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { tree, selected } = this;
    const parent = search.parents[selected];
    const siblings = parent < 0 ? tree.roots : tree.children[parent];
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowUp: () => this.select(parent < 0 ? selected : parent),
      ArrowDown: () => this.select(tree.shownChildren(selected)[0] ?? selected),
      ArrowLeft: () => this.select(siblings[siblings.indexOf(selected) - 1] ?? selected),
      ArrowRight: () => this.select(siblings[siblings.indexOf(selected) + 1] ?? selected),
      Enter: () => this.toggle(),
      '+': () => this.zoom(1.5, this.place(selected)),
      '-': () => this.zoom(1 / 1.5, this.place(selected)),
    };
    if (actions[event.key]) {
      event.preventDefault();
      actions[event.key]?.();
    }
  }

  /** @param {number} node */
  place(node) {
    const { tree, view } = this;
    return [
      view.x + (tree.left[node] + tree.width[node] / 2) * view.across,
      view.y + tree.depth[node] * view.down,
    ];
  }

  /**
   * @param {number} factor
   * @param {number[]} centre
   */
  zoom(factor, [x, y]) {
    const { view } = this;
    const across = Math.min(90, view.across * factor);
    const down =
      view.down < 44 || across < 20
        ? Math.max(Math.min(44, view.down * factor), Math.min(view.down, this.fitDown()))
        : view.down;
    Object.assign(view, {
      across,
      down,
      x: x - ((x - view.x) * across) / view.across,
      y: y - ((y - view.y) * down) / view.down,
    });
    this.draw();
  }

  fitDown() {
    return Math.min(64, (this.frame.clientHeight - 50) / this.tree.levels);
  }

  /** @param {() => unknown} change */
  rearrange(change) {
    change();
    this.tree.arrange();
    const across = Math.min(90, (this.frame.clientWidth - 30) / this.tree.extent);
    Object.assign(this.view, {
      across,
      down: this.fitDown(),
      x: (this.frame.clientWidth - across * this.tree.extent) / 2,
      y: 24,
    });
    this.clock.textContent = `${figure(this.tree.time)} of ${figure(search.visits.length)} visits`;
    this.select(this.selected);
  }

  toggle() {
    const [before] = this.place(this.selected);
    if (!this.tree.toggled.delete(this.selected)) {
      this.tree.toggled.add(this.selected);
    }
    this.tree.arrange();
    this.view.x += before - this.place(this.selected)[0];
    this.draw();
  }

  /** @param {number} time */
  replayTo(time) {
    this.slider.value = String(time);
    this.selected = search.visits[time - 1] ?? 0;
    this.rearrange(() => (this.tree.time = time));
  }

  play() {
    const stop = () => {
      clearInterval(this.timer);
      this.timer = undefined;
      this.player.textContent = 'Replay';
    };
    if (this.timer !== undefined) {
      stop();
      return;
    }
    const total = search.visits.length;
    this.replayTo(this.tree.time % total || 0);
    this.player.textContent = 'Pause';
    this.timer = setInterval(
      () =>
        this.tree.time < total
          ? this.replayTo(Math.min(total, this.tree.time + Math.ceil(total / 150)))
          : stop(),
      150,
    );
  }

  /** @param {number[]} point */
  selectNear([x, y]) {
    const away = (/** @type {number[]} */ node) => Math.hypot(node[0] - x, node[1] - y);
    this.select(
      this.drawn.reduce(
        (best, node) => (away(node) < away(best) ? node : best),
        [Infinity, 0, this.selected],
      )[2],
    );
  }

  /**
   * A node within a folded subtree is stood for by the fold.
   * @param {number} wanted
   */
  select(wanted) {
    const path = [];
    let node = wanted;
    for (let above = wanted; above >= 0; above = search.parents[above]) {
      node = this.tree.isFolded(above) ? above : node;
    }
    for (let above = node; above >= 0 && path.length < 200; above = search.parents[above]) {
      path.unshift(search.labels[above]);
    }
    this.selected = node;
    const [x, y] = this.place(node);
    this.view.x += Math.min(Math.max(x, 12), this.frame.clientWidth - 12) - x;
    this.view.y += Math.min(Math.max(y, 12), this.frame.clientHeight - 12) - y;
    const fate = this.tree.fate(node);
    const variables =
      fate === 0
        ? 'Not visited.'
        : search.details[node] || (search.detailsCut ? 'Not recorded: the page is full.' : 'None.');
    const block = (/** @type {string} */ text) =>
      html('pre', { tabindex: 0, style: 'max-height: 26vh' }, text);
    replace(
      this.details,
      html('h2', {}, `Node ${node}: ${FATES[fate]}, at depth ${this.tree.depth[node]}`),
      block(variables),
      path.some(Boolean) && [html('h2', {}, 'Decisions'), block(path.filter(Boolean).join('\n'))],
      html(
        'p',
        { class: 'faint' },
        'Click or use the arrow keys to select; double-click or Enter to fold. Drag to move; wheel, + or - to zoom.',
      ),
    );
    this.draw();
  }

  draw() {
    const { tree, view } = this;
    const [width, height] = [this.frame.clientWidth, this.frame.clientHeight];
    const radius = Math.max(2, Math.min(7, view.across / 3, view.down / 4));
    /** @type {Record<string, string[]>} */
    const paths = { edge: [], dense: [], branched: [], open: [], pruned: [], failed: [], solved: [] };
    const labels = [];
    this.drawn = [];
    for (const open = [...tree.roots]; open.length > 0;) {
      const node = open.pop() ?? 0;
      const [x, y] = this.place(node).map((value) => Math.round(value * 10) / 10);
      const span = tree.width[node] * view.across;
      if (x + span / 2 < 0 || x - span / 2 > width || y > height + view.down) continue;
      const parent = search.parents[node];
      if (parent >= 0) {
        const [fromX, fromY] = this.place(parent);
        paths.edge.push(`M${fromX.toFixed(1)} ${fromY.toFixed(1)}L${x} ${y}`);
        if (
          view.across >= (7.3 * search.labels[node].length) / tree.width[node] &&
          view.down >= 36 &&
          labels.length < 300
        ) {
          labels.push(
            caption(x, y - radius - 9, search.labels[node], {
              class: 'faint',
              style: 'paint-order: stroke; stroke: var(--paper); stroke-width: 4px',
            }),
          );
        }
      }
      this.drawn.push([x, y, node]);
      if (tree.isFolded(node)) {
        paths[tree.isFailure(node) ? 'failed' : 'branched'].push(marker('folded', x, y, radius));
      } else if (span < 4 && tree.width[node] > 1) {
        const kind = tree.holds[node] & 0b100 ? 'solved' : tree.isFailure(node) ? 'failed' : 'dense';
        paths[kind].push(
          `M${x} ${y}l${(span / 2 + 0.4).toFixed(1)} ${(tree.height[node] * view.down).toFixed(1)}h${(-span - 0.8).toFixed(1)}z`,
        );
      } else {
        paths[FATES[tree.fate(node)]].push(marker(FATES[tree.fate(node)], x, y, radius));
        tree.shownChildren(node).forEach((child) => open.push(child));
      }
    }
    const [cx, cy] = this.place(this.selected);
    const layers = Object.entries(paths).map(([style, parts]) =>
      svg('path', { class: style, d: parts.join('') }),
    );
    replace(
      this.frame,
      picture(
        'The search tree',
        width,
        height,
        layers,
        labels,
        svg('circle', { class: 'ring', cx, cy, r: radius + 5 }),
      ),
    );
  }
}

if (search.parents.length > 0) {
  tabs.push({ title: 'Search tree', build: (panel) => new TreeExplorer(panel) });
}
