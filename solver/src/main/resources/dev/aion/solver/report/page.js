// The frame around the views: the heading, the theme, the tabs, the summary and the model.

/**
 * A statistic in words, with its unit.
 * @param {string} name as in the JSON
 * @param {unknown} value
 */
function statistic(name, value) {
  const words = name
    .replace(/Seconds$/, 'Time')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace('smt', 'SMT');
  const shown =
    typeof value !== 'number'
      ? JSON.stringify(value)
      : name.endsWith('Seconds')
        ? `${value.toFixed(3)} s`
        : figure(value);
  return `${words[0].toUpperCase()}${words.slice(1)}: ${shown}`;
}

/** @param {HTMLElement} panel */
function buildSummary(panel) {
  const section = (/** @type {string} */ title, /** @type {string} */ text) =>
    text ? [html('h2', {}, title), html('pre', { tabindex: 0 }, text)] : [];
  const problems = report.diagnostics.map(({ file, line, column, severity, message }) =>
    html(
      'p',
      {},
      button(
        file === report.file ? `Line ${line}` : `${file}:${line}`,
        () => goTo(line, column, file),
        'link',
      ),
      ` ${severity}: ${message}`,
    ),
  );
  const statistics = Object.entries(report.statistics).map(([name, value]) => statistic(name, value));
  replace(
    panel,
    problems.length > 0 && html('h2', {}, 'Problems'),
    problems,
    section('Result', report.text),
    section('Output', report.output),
    section('Statistics', statistics.join('\n')),
  );
}

/**
 * @param {number} line
 * @param {number} source its position among the report's
 */
function lineId(line, source) {
  return source === 0 ? `line-${line}` : `line-${line}-in-${source}`;
}

/**
 * The lines of a text, with its comments, literals and keywords in colour.
 * @param {string} text
 * @param {Record<string, string>} colours
 */
function paint(text, colours) {
  const styles = Object.keys(colours);
  const token = new RegExp(styles.map((style) => `(?<${style}>${colours[style]})`).join('|'), 'g');
  /** @type {Child[][]} */
  const lines = [[]];
  const add = (/** @type {string} */ piece, style = '') =>
    piece.split('\n').forEach((part, at) => {
      lines[at > 0 ? lines.push([]) - 1 : lines.length - 1].push(
        style ? html('span', { class: style }, part) : part,
      );
    });
  let done = 0;
  for (const match of text.matchAll(token)) {
    add(text.slice(done, match.index));
    add(
      match[0],
      styles.find((style) => match.groups?.[style]),
    );
    done = match.index + match[0].length;
  }
  add(text.slice(done));
  return lines;
}

/**
 * @param {Source} source
 * @param {number} position
 */
function listing(source, position) {
  const cited = new Set(source.cited);
  const painted = report.colours ? paint(source.lines.join('\n'), report.colours) : [];
  const lines = source.lines.map((text, at) =>
    html(
      'div',
      {
        id: lineId(at + 1, position),
        class: cited.has(at + 1) && 'cited',
        click: () => getSelection()?.isCollapsed && goTo(at + 1, 1, source.file),
      },
      html('button', { class: 'link', 'aria-label': `Line ${at + 1}` }, String(at + 1)),
      painted[at] ?? text,
    ),
  );
  return html(
    'div',
    {},
    report.sources.length > 1 && html('h2', {}, source.file),
    note(
      source.lines.length < source.lineCount &&
        `Only the first ${figure(source.lines.length)} of ${figure(source.lineCount)} lines are shown.`,
    ),
    cited.size > 0 && html('p', {}, 'The highlighted lines are those that the result speaks of.'),
    html('p', { class: 'source' }, lines),
  );
}

/** @param {HTMLElement} panel */
function buildModel(panel) {
  replace(panel, report.sources.map(listing));
}

tabs.push({ title: 'Summary', build: buildSummary }, { title: 'Model', build: buildModel });

const panels = tabs.map(({ title }) =>
  html('section', { role: 'tabpanel', 'aria-label': title, hidden: true }),
);
const handles = tabs.map(({ title }, at) =>
  html('button', { role: 'tab', click: () => showTab(at), keydown: (event) => moveTab(at, event) }, title),
);

/** @param {number} shown */
function showTab(shown) {
  handles.forEach((handle, at) => {
    handle.setAttribute('aria-selected', String(at === shown));
    handle.tabIndex = at === shown ? 0 : -1;
    panels[at].hidden = at !== shown;
  });
  if (!panels[shown].hasChildNodes()) {
    tabs[shown].build(panels[shown]);
  }
}

/**
 * @param {number} from
 * @param {Event} event
 */
function moveTab(from, event) {
  const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[/** @type {KeyboardEvent} */ (event).key];
  if (step) {
    showTab((from + step) % tabs.length);
    handles[(from + step) % tabs.length].focus();
  }
}

/**
 * @param {number} line
 * @param {number} source
 */
function showLine(line, source) {
  showTab(tabs.length - 1);
  document.querySelector('.source .current')?.classList.remove('current');
  const row = document.getElementById(lineId(line, source));
  row?.classList.add('current');
  row?.querySelector('button')?.focus();
}

/** @param {boolean} dark */
function setTheme(dark) {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
}

// VS Code names its theme in the body's class; elsewhere the system's choice holds.
const hostTheme = /vscode-(light|dark|high-contrast-light|high-contrast)/.exec(document.body.className)?.[1];
setTheme(hostTheme ? !hostTheme.includes('light') : matchMedia('(prefers-color-scheme: dark)').matches);
document.title = `${report.file} - Aion`;
document.body.append(
  html(
    'header',
    {},
    html('h1', {}, report.file),
    // A model can be solved although what was asked for does not exist.
    (report.favourable || report.status !== 'solved') &&
      html('span', { class: `badge ${report.status}` }, report.status),
    button('Light or dark', () => setTheme(document.documentElement.dataset.theme !== 'dark'), 'push'),
  ),
  html('p', { class: report.favourable ? 'verdict' : 'verdict adverse' }, report.verdict),
  html('p', { class: 'faint' }, report.settings.join('. ')),
  html('nav', { role: 'tablist' }, handles),
  html('main', {}, panels),
);
showTab(0);
