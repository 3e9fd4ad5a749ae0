// The page's data, and its way back to the editor that shows it.

/** @typedef {{file: string, onDisk: boolean, lines: string[], lineCount: number, cited: number[]}} Source */

/**
 * @typedef {object} Run
 * @property {string} file
 * @property {string} status
 * @property {string} verdict
 * @property {boolean} favourable
 * @property {string[]} settings
 * @property {string} text
 * @property {string} output
 * @property {{file: string, line: number, column: number, severity: string, message: string}[]} diagnostics
 * @property {Record<string, unknown>} statistics
 * @property {Source[]} sources the entry first
 * @property {Record<string, string>} [colours] a pattern for each style of token, the strongest first
 * @property {Record<string, unknown>} views
 */

/** @type {Run} */
const report = JSON.parse(document.getElementById('data')?.textContent ?? '');

/**
 * The views add themselves here. Each is built when it is first shown, into a visible panel.
 * @type {{title: string, build: (panel: HTMLElement) => void}[]}
 */
const tabs = [];

/** @type {typeof globalThis & {acquireVsCodeApi?: () => {postMessage(request: object): void}, aionHost?: (request: string) => void}} */
const hosts = globalThis;
const vsCode = hosts.acquireVsCodeApi?.();

/**
 * Returns false in a plain browser, where there is no host to ask.
 * @param {{reveal: {file: string, line: number, column: number}} | {save: {name: string, text: string}}} request
 */
function askHost(request) {
  vsCode?.postMessage(request);
  hosts.aionHost?.(JSON.stringify(request));
  return Boolean(vsCode ?? hosts.aionHost);
}

/**
 * Goes to a place in the editor, or else in the page's own copy of the model.
 * @param {number} line
 */
function goTo(line, column = 1, file = report.file) {
  const source = report.sources.findIndex((each) => each.file === file);
  const editable = source === 0 || report.sources[source]?.onDisk;
  if (!editable || !askHost({ reveal: { file, line, column } })) {
    showLine(line, source);
  }
}

/**
 * @param {string} name
 * @param {string} text
 */
function save(name, text) {
  if (!askHost({ save: { name, text } })) {
    html('a', { download: name, href: URL.createObjectURL(new Blob([text])) }).click();
  }
}

/**
 * A spreadsheet would run text that looks like a formula, so that gets an apostrophe first.
 * @param {string} name
 * @param {() => string[][]} rows
 */
function csvButton(name, rows) {
  const cell = (/** @type {string} */ text) =>
    /^-?\d+(\.\d+)?$/.test(text) ? text : `"${text.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;
  return button('Export CSV', () =>
    save(
      `${name}.csv`,
      rows()
        .map((row) => `${row.map(cell).join(',')}\r\n`)
        .join(''),
    ),
  );
}

/**
 * Exports the picture in the frame as it looks now, with its colours written into it.
 * @param {string} name
 * @param {HTMLElement} frame
 */
function svgButton(name, frame) {
  const properties = ['fill', 'stroke', 'stroke-width', 'opacity', 'font-family', 'font-size'];
  return button('Export SVG', () => {
    const original = /** @type {SVGSVGElement} */ (frame.querySelector('svg'));
    const copy = /** @type {SVGSVGElement} */ (original.cloneNode(true));
    const copies = copy.querySelectorAll('*');
    original.querySelectorAll('*').forEach((element, at) => {
      const style = getComputedStyle(element);
      properties.forEach((property) => copies[at].setAttribute(property, style.getPropertyValue(property)));
    });
    save(`${name}.svg`, new XMLSerializer().serializeToString(copy));
  });
}
