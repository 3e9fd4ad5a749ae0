// A recorded search tree: its layout, and the shapes of its nodes.

/**
 * A parent always has a lower number than its children; a root's parent is -1.
 * @typedef {object} Search
 * @property {number[]} parents
 * @property {number[]} fates
 * @property {number[]} visits
 * @property {string[]} labels
 * @property {string[]} details
 * @property {number[][]} objectives
 * @property {number} unrecorded
 * @property {boolean} detailsCut
 */

const search = /** @type {Search} */ (report.views.tree);
const FATES = ['open', 'branched', 'solved', 'failed', 'pruned'];

/** The tree as it stood after some number of visits, with a place for each node in sight. */
class TreeLayout {
  constructor() {
    const count = search.parents.length;
    /** @type {number[][]} */
    this.children = upTo(count).map(() => []);
    /** @type {number[]} */
    this.roots = [];
    this.depth = new Int32Array(count);
    search.parents.forEach((parent, node) => {
      (parent < 0 ? this.roots : this.children[parent]).push(node);
      this.depth[node] = parent < 0 ? 0 : this.depth[parent] + 1;
    });
    this.visitedAt = new Float64Array(count).fill(Infinity);
    search.visits.forEach((node, at) => (this.visitedAt[node] = at));
    this.time = search.visits.length;
    this.foldFailures = true;
    /** Nodes that the user has folded or unfolded against the rule. */
    this.toggled = new Set();
    /** The leaves that a node's subtree takes up, and those to its left. */
    this.width = new Float64Array(count);
    this.left = new Float64Array(count);
    /** Bit f is set if the subtree has a node of fate f. */
    this.holds = new Uint8Array(count);
    this.height = new Int32Array(count);
    this.extent = 1;
    this.levels = 1;
  }

  /** @param {number} node */
  fate(node) {
    return this.visitedAt[node] < this.time ? search.fates[node] : 0;
  }

  /** @param {number} node */
  isFailure(node) {
    return (this.holds[node] & 0b101) === 0 && (this.holds[node] & 0b1000) !== 0;
  }

  /** @param {number} node */
  isFolded(node) {
    const byRule = this.foldFailures && this.isFailure(node) && search.parents[node] >= 0;
    return this.fate(node) !== 0 && this.children[node].length > 0 && byRule !== this.toggled.has(node);
  }

  /** @param {number} node */
  shownChildren(node) {
    return this.fate(node) === 0 || this.isFolded(node) ? [] : this.children[node];
  }

  arrange() {
    for (let node = search.parents.length - 1; node >= 0; node--) {
      const below = this.fate(node) === 0 ? [] : this.children[node];
      // A branching whose children were not recorded may hide anything.
      const own = this.fate(node) === 1 && below.length === 0 ? 0b11 : 1 << this.fate(node);
      this.holds[node] = below.reduce((bits, child) => bits | this.holds[child], own);
      const shown = this.shownChildren(node);
      this.width[node] = shown.reduce((sum, child) => sum + this.width[child], 0) || 1;
      this.height[node] = shown.reduce((most, child) => Math.max(most, this.height[child] + 1), 0);
    }
    const place = (/** @type {number[]} */ nodes, /** @type {number} */ from) =>
      nodes.reduce((left, node) => (this.left[node] = left) + this.width[node], from);
    this.extent = place(this.roots, 0) || 1;
    this.children.forEach((children, node) => place(children, this.left[node]));
    this.levels = this.roots.reduce((most, root) => Math.max(most, this.height[root] + 1), 1);
  }
}

/**
 * @param {string} kind a fate, or `folded`
 * @param {number} x
 * @param {number} y
 * @param {number} r
 */
function marker(kind, x, y, r) {
  if (kind === 'solved')
    return `M${x} ${y - 1.4 * r}l${1.4 * r} ${1.4 * r}l${-1.4 * r} ${1.4 * r}l${-1.4 * r} ${-1.4 * r}z`;
  if (kind === 'failed') return `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}z`;
  if (kind === 'pruned') return `M${x - r} ${y - r / 2}h${2 * r}v${r}h${-2 * r}z`;
  if (kind === 'folded') return `M${x} ${y - r}l${1.3 * r} ${3.4 * r}h${-2.6 * r}z`;
  return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}
