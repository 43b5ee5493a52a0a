/** @import {Connection, Lightpath, Marks, Select} from './types.js' */
/** @import {Child} from './dom.js' */
import { button, choice, h, panel, redraw, rove } from './dom.js';
import { badge, labels, number, route, size, slotRange, when } from './words.js';

const PAGE_ROWS = 40;
const NATURAL = new Intl.Collator('en', { numeric: true });

/** @typedef {{title: string, numeric?: boolean, key: (connection: Connection) => string | number | undefined, cell: (connection: Connection) => Child[]}} Column */

/**
 * A column with a line for each lightpath.
 * @param {string} title
 * @param {(lightpath: Lightpath) => string} text
 * @param {(lightpath: Lightpath) => number | undefined} [figure]
 * @returns {Column}
 */
function perLightpath(title, text, figure) {
  return {
    title,
    numeric: figure !== undefined,
    key: ({ lightpaths }) => (figure ? d3.min(lightpaths, figure) : lightpaths[0] && text(lightpaths[0])),
    cell: ({ lightpaths }) => lightpaths.map((lightpath) => h('div', { title: figure ? undefined : text(lightpath) }, text(lightpath) || '–')),
  };
}

/**
 * None or one. The UP that ends a move says less than the move.
 * @param {NonNullable<Connection['history']>} history
 */
function lastEvent(history) {
  const [before, last] = history.slice(-2);
  return last?.event === 'UP' && ['RESTORED', 'MOVED', 'CHANGED', 'REVERTED'].includes(before.event) ? [before] : history.slice(-1);
}

/** @type {Column[]} */
const COLUMNS = [
  { title: 'Connection', key: (connection) => connection.id, cell: (connection) => [h('div', { title: connection.id }, connection.id)] },
  {
    title: 'State',
    key: (connection) => `${connection.state}${connection.home ? ' off home' : ''}`,
    cell: ({ state, unconfirmed, home }) => [badge(state), unconfirmed && ' ', unconfirmed && badge('UNCONFIRMED'), home && h('div', {}, badge('OFF HOME'))],
  },
  { title: 'Size', numeric: true, key: (connection) => connection.gbps ?? connection.slots, cell: (connection) => [size(connection)] },
  {
    ...perLightpath('Route', route),
    cell: (connection) => (connection.lightpaths.length ? perLightpath('', route).cell(connection) : [h('div', {}, `${connection.source} to ${connection.target}: ${connection.reason ?? ''}`)]),
  },
  perLightpath('Mode', (lightpath) => lightpath.mode ?? ''),
  perLightpath('Carriers', (lightpath) => number(lightpath.carriers), (lightpath) => lightpath.carriers),
  perLightpath('Band', (lightpath) => lightpath.band ?? ''),
  perLightpath('Slots', slotRange, (lightpath) => lightpath.firstSlot),
  perLightpath('n', (lightpath) => String(lightpath.n), (lightpath) => lightpath.n),
  perLightpath('m', (lightpath) => String(lightpath.m), (lightpath) => lightpath.m),
  perLightpath('THz', (lightpath) => lightpath.frequencyTHz.toFixed(5), (lightpath) => lightpath.frequencyTHz),
  perLightpath('Margin', (lightpath) => number(lightpath.marginDb, 'dB') || number(lightpath.spareKm, 'km'), (lightpath) => lightpath.marginDb ?? lightpath.spareKm),
  {
    title: 'Last event',
    key: (connection) => connection.history?.at(-1)?.time,
    cell: ({ history = [] }) => lastEvent(history).flatMap((entry) => [when(entry.time), ` ${entry.event}`]),
  },
];

/** The connections, to sort and filter. It draws one page at a time. */
export class TableView {
  /** @type {Connection[]} */
  #all = [];
  /** @type {Connection[]} */
  #listed = [];
  /** @type {Set<string>} */
  #marked = new Set();
  /** @type {{column: Column, sign: number} | undefined} */
  #order;
  #page = 0;
  #search = h('input', { type: 'search', name: 'filter', placeholder: 'Filter by name, node or label', 'aria-label': 'Filter' });
  #scope = choice('scope', [['all', 'All'], ['trouble', 'Not up'], ['away', 'Off home'], ['marked', 'Of the selection']]);
  #pager = h('span', { class: 'pager' });
  #head = h('tr');
  #body = h('tbody');
  #empty = h('p', { class: 'empty' });
  #select;

  /**
   * @param {Select} select
   * @param {Child[]} tools
   */
  constructor(select, tools) {
    this.#select = select;
    rove(this.#body);
    this.#scope.setAttribute('aria-label', 'Which connections to list');
    [this.#search, this.#scope].forEach((control) => control.addEventListener('input', () => this.#list(0)));
    this.element = panel('connections', 'Connections', [this.#pager, this.#search, this.#scope, ...tools],
      h('div', { class: 'figure scrolls' }, h('table', {}, h('thead', {}, this.#head), this.#body), this.#empty));
  }

  /** @param {Connection[]} connections */
  show(connections) {
    this.#all = connections;
    this.#list(this.#page);
  }

  /** @param {Connection} connection */
  #passes(connection) {
    const words = this.#search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const text = words.length ? [connection.id, connection.state, connection.source, connection.target, ...labels(connection),
      ...connection.lightpaths.flatMap((lightpath) => [lightpath.mode, ...lightpath.route])].join(' ').toLowerCase() : '';
    return words.every((word) => text.includes(word))
      && (this.#scope.value !== 'trouble' || !['UP', 'PLANNED'].includes(connection.state) || Boolean(connection.unconfirmed))
      && (this.#scope.value !== 'away' || Boolean(connection.home))
      && (this.#scope.value !== 'marked' || this.#marked.has(connection.id));
  }

  /** @param {number} page */
  #list(page) {
    this.#listed = this.#all.filter((connection) => this.#passes(connection));
    if (this.#order) {
      const { column, sign } = this.#order;
      /** @type {(one: any, other: any) => number} */
      const compare = column.numeric ? (one, other) => (one ?? Number.MAX_VALUE) - (other ?? Number.MAX_VALUE) : NATURAL.compare;
      this.#listed.sort((one, other) => sign * compare(column.key(one), column.key(other)));
    }
    this.#draw(page);
  }

  /** @param {number} page */
  #draw(page) {
    const total = this.#listed.length;
    this.#page = Math.max(0, Math.min(page, Math.ceil(total / PAGE_ROWS) - 1));
    const first = this.#page * PAGE_ROWS;
    const columns = COLUMNS.filter((column) => column.title !== 'Last event' || this.#all.some((connection) => connection.history));
    redraw(this.#head, ...columns.map((column) => {
      const sign = this.#order?.column === column ? this.#order.sign : 0;
      return h('th', { scope: 'col', class: column.numeric && 'numeric', 'aria-sort': ['descending', undefined, 'ascending'][sign + 1] },
        button(column.title, () => {
          this.#order = { column, sign: sign > 0 ? -1 : 1 };
          this.#list(0);
        }));
    }));
    redraw(this.#body, ...this.#listed.slice(first, first + PAGE_ROWS).map((connection, index) => h('tr', {
      tabindex: index ? -1 : 0, 'data-key': connection.id, 'aria-current': String(this.#marked.has(connection.id)),
      click: () => this.#select({ kind: 'connection', id: connection.id }),
    }, ...columns.map((column) => h('td', { class: column.numeric ? 'numeric' : column.title.toLowerCase() }, ...column.cell(connection))))));
    redraw(this.#pager, total > PAGE_ROWS && button('‹', () => this.#draw(this.#page - 1), { 'aria-label': 'Previous page' }),
      total > PAGE_ROWS ? `${first + 1}–${Math.min(total, first + PAGE_ROWS)} of ${total}` : '',
      total > PAGE_ROWS && button('›', () => this.#draw(this.#page + 1), { 'aria-label': 'Next page' }));
    this.#empty.textContent = total ? '' : this.#all.length ? 'No connection matches.' : 'There are no connections yet.';
  }

  /** @param {Marks} marks */
  mark({ connections }) {
    const isNew = [...connections].join() !== [...this.#marked].join();
    this.#marked = connections;
    const page = Math.floor(this.#listed.findIndex((connection) => connections.has(connection.id)) / PAGE_ROWS);
    if (this.#scope.value === 'marked') {
      this.#list(this.#page);
    } else if (isNew && page >= 0 && page !== this.#page) {
      this.#draw(page);
    }
    const rows = [...this.#body.rows];
    rows.forEach((row) => row.setAttribute('aria-current', String(connections.has(row.dataset.key ?? ''))));
    const row = isNew && rows.find((each) => connections.has(each.dataset.key ?? ''));
    const scroller = this.#empty.parentElement;
    if (row && scroller && (row.offsetTop < scroller.scrollTop + 30 || row.offsetTop + row.offsetHeight > scroller.scrollTop + scroller.clientHeight)) {
      scroller.scrollTop = row.offsetTop - 60;
    }
  }
}
