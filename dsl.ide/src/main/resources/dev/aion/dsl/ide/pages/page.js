// A link with a place goes there in the editor. A VS Code pane cannot follow other links by itself.

/** @type {typeof globalThis & {acquireVsCodeApi?: () => {postMessage(request: object): void}, aionHost?: (request: string) => void}} */
const editors = globalThis;
const pane = editors.acquireVsCodeApi?.();

document.addEventListener('click', (event) => {
  const link = /** @type {Element} */ (event.target).closest('a');
  const { file, line, column } = link?.dataset ?? {};
  const address = link?.getAttribute('href') ?? '';
  if (file !== undefined) {
    event.preventDefault();
    const request = { reveal: { file, line: Number(line), column: Number(column) } };
    pane?.postMessage(request);
    editors.aionHost?.(JSON.stringify(request));
  } else if (pane && /^[\w-]+\.html/.test(address)) {
    event.preventDefault();
    pane.postMessage({ open: address });
  }
});

const entry = document.getElementById(document.body.dataset.target ?? '');
entry?.classList.add('target');
entry?.scrollIntoView();
