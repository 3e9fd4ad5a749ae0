// Elements are only ever built from nodes and text, so nothing from a model is read as markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => void)>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes a function listens to the event of its name
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
  children.forEach((child) => child && element.append(child));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children.flat());
}

/**
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children.flat());
}

/**
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
function replace(parent, ...children) {
  parent.replaceChildren();
  fill(parent, {}, children.flat());
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {string} [style]
 */
function button(label, action, style) {
  return html('button', { type: 'button', class: style, click: action }, label);
}

/**
 * Disables a button and says why, or enables it if there is no reason.
 * @param {HTMLButtonElement} control
 * @param {string | false} reason
 */
function disable(control, reason) {
  control.disabled = Boolean(reason);
  control.title = reason || '';
}

/** @param {string | false} text */
function note(text) {
  return text && html('p', { class: 'note', role: 'note' }, text);
}

/** @param {number} count */
function upTo(count) {
  return Array.from({ length: count }, (_, index) => index);
}

/** @param {number} count */
function figure(count) {
  return count.toLocaleString('en');
}
