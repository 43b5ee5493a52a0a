/** @typedef {Node | string | false | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void)>} Attributes */

/**
 * Strings become text nodes, never markup. An attribute whose value is a function listens to that event.
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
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
  element.append(...present(children));
  return element;
}

/** @param {Child[]} children */
function present(children) {
  return children.filter((child) => child !== undefined && child !== false);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function s(tag, attributes = {}, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/**
 * Replaces the children. The focus stays on the element with the same data-key.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function redraw(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement?.getAttribute('data-key');
  parent.replaceChildren(...present(children));
  if (focused) {
    /** @type {HTMLElement | null} */ (parent.querySelector(`[data-key="${CSS.escape(focused)}"]`))?.focus({ preventScroll: true });
  }
}

/**
 * Makes a long list one stop for Tab: arrow keys move among its items, and Enter or Space clicks one.
 * @param {Element} list
 */
export function rove(list) {
  const steps = new Map([['ArrowDown', 1], ['ArrowRight', 1], ['ArrowUp', -1], ['ArrowLeft', -1]]);
  list.addEventListener('keydown', (event) => {
    const { key, target } = /** @type {KeyboardEvent} */ (event);
    const items = /** @type {HTMLElement[]} */ ([...list.querySelectorAll('[data-key][tabindex]')]);
    const at = items.indexOf(/** @type {HTMLElement} */ (target));
    if (at >= 0 && steps.has(key)) {
      items[at + (steps.get(key) ?? 0)]?.focus();
    } else if (at >= 0 && (key === 'Enter' || key === ' ')) {
      items[at].dispatchEvent(new MouseEvent('click', { bubbles: true }));
    } else {
      return;
    }
    event.preventDefault();
  });
}

/**
 * @param {string} label
 * @param {() => void} click
 * @param {Attributes} attributes
 */
export function button(label, click, attributes = {}) {
  return h('button', { type: 'button', 'data-key': label, click, ...attributes }, label);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function field(label, control) {
  return h('label', { class: 'field' }, h('span', {}, label), control);
}

/**
 * @param {string} name
 * @param {[string, string][]} options Each as its value and its label.
 */
export function choice(name, options) {
  return h('select', { name }, ...options.map(([value, label]) => h('option', { value }, label)));
}

/**
 * @param {string} id
 * @param {string} title
 * @param {Child[]} tools
 * @param {Child[]} children
 */
export function panel(id, title, tools, ...children) {
  return h('section', { id, class: 'panel', 'aria-label': title }, h('header', {}, h('h2', {}, title), ...tools), ...children);
}

/**
 * Rows with no value are left out.
 * @param {[string, Child][]} rows
 */
export function facts(rows) {
  return h('dl', {}, ...rows.filter(([, value]) => value).flatMap(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]));
}

/**
 * A table to read. A column with nothing in it is left out, and a row that is chosen stands out.
 * @param {string} label
 * @param {[string, string][]} columns Each as its heading and its key.
 * @param {Record<string, string | number | boolean | undefined>[]} rows
 * @param {(value: number) => string} format
 */
export function figures(label, columns, rows, format) {
  const shown = columns.filter(([, key]) => rows.some((row) => row[key] !== undefined));
  const kind = (/** @type {string} */ key) => (rows.some((row) => typeof row[key] === 'number') ? 'numeric' : key);
  const text = (/** @type {unknown} */ value) => (typeof value === 'number' ? format(value) : String(value ?? ''));
  return h('table', { class: 'figures', 'aria-label': label },
    h('thead', {}, h('tr', {}, ...shown.map(([heading, key]) => h('th', { scope: 'col', class: kind(key) }, heading)))),
    h('tbody', {}, ...rows.map((row) => h('tr', { class: row.chosen === true && 'chosen' }, ...shown.map(([, key]) => h('td', { class: kind(key) }, text(row[key])))))));
}

/**
 * @param {'good' | 'warning' | 'error' | 'busy'} kind
 * @param {Child[]} children
 */
export function notice(kind, ...children) {
  return h('p', { class: `notice ${kind}`, role: kind === 'error' ? 'alert' : 'status' }, ...children);
}

/**
 * @param {string} question
 * @param {string} consequence
 * @param {string} verb
 * @returns {Promise<boolean>}
 */
export function confirmed(question, consequence, verb) {
  const dialog = h('dialog', { 'aria-label': question }, h('h2', {}, question), h('p', {}, consequence),
    h('div', { class: 'buttons' }, button('Cancel', () => dialog.close()), button(verb, () => dialog.close('yes'), { class: 'danger' })));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue === 'yes');
  }));
}
