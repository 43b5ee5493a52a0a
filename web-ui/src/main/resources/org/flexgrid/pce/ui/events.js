/** @import {NetworkEvent} from './types.js' */
import { choice, h, panel, redraw } from './dom.js';
import { linkTo } from './links.js';
import { when } from './words.js';

export const EVENTS_KEPT = 500;
const MOST_SHOWN = 100;
const TROUBLES = ['DOWN', 'DEGRADED', 'LINK_DOWN', 'NOT_RESTORED', 'NOT_REVERTED', 'MOVE_FAILED'];

/** The network's last events, newest first. */
export class EventsView {
  /** @type {NetworkEvent[]} */
  #events = [];
  /** @type {Set<string>} */
  #links = new Set();
  #scope = choice('events', [['all', 'All'], ['trouble', 'Trouble'], ['orders', 'Orders']]);
  #list = h('ol', { class: 'history' });
  #empty = h('p', { class: 'empty' });
  element = panel('events', 'Events', [this.#scope], h('div', { class: 'figure scrolls' }, this.#list, this.#empty));

  constructor() {
    this.#scope.setAttribute('aria-label', 'Which events to list');
    this.#scope.addEventListener('input', () => this.#draw());
  }

  /**
   * @param {NetworkEvent[]} events Oldest first.
   * @param {string[]} links
   */
  show(events, links) {
    this.#events = events;
    this.#links = new Set(links);
    this.#draw();
  }

  #draw() {
    const scope = this.#scope.value;
    const shown = this.#events.filter((event) => scope === 'all' || (scope === 'orders' ? event.user : TROUBLES.includes(event.type))).slice(-MOST_SHOWN).reverse();
    redraw(this.#list, ...shown.map(({ time, type, connection, subject, user, message }) => h('li', {},
      when(time), ' ', h('b', { class: TROUBLES.includes(type) && 'state down' }, type), ' ',
      connection && linkTo({ kind: 'connection', id: connection }), subject && linkTo({ kind: this.#links.has(subject) ? 'link' : 'node', id: subject }),
      user && ` by ${user}`, message && h('div', { class: 'hint', title: message }, message))));
    this.#empty.textContent = shown.length ? '' : 'There are no such events yet.';
  }
}
