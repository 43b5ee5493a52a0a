/** @import {Scene, Selection} from './types.js' */
/** @import {Board} from './board.js' */
/** @import {Child} from './dom.js' */
import { call, EMULATOR, PCE } from './api.js';
import { DefragmentForm } from './defragment.js';
import { button, confirmed, h, notice, redraw } from './dom.js';
import { PlanForm } from './planning.js';
import { RequestForm } from './request.js';
import { attempt } from './task.js';

/** Everything on the page that changes the network. A viewer's page has none of it. */
export class Controls {
  #tabs = h('header', { role: 'group', 'aria-label': 'Action' });
  #form = h('div', { class: 'body' });
  #outcome = h('div', { class: 'outcome' });
  element = h('section', { id: 'actions', class: 'panel', 'aria-label': 'Actions' }, this.#tabs, this.#form, this.#outcome);
  request;
  #forms;

  /**
   * @param {() => Board} board
   * @param {string[]} solvers
   */
  constructor(board, solvers) {
    this.request = new RequestForm(board);
    this.#forms = Object.entries({ Connect: this.request, 'Plan a file': new PlanForm(board, solvers), Defragment: new DefragmentForm(board) });
    this.#open(this.request);
  }

  /** @param {RequestForm | PlanForm | DefragmentForm} open */
  #open(open) {
    redraw(this.#tabs, ...this.#forms.map(([label, form]) => button(label, () => this.#open(form), { class: 'tab', 'aria-pressed': String(form === open) })));
    redraw(this.#form, open.element);
    redraw(this.#outcome);
    open.look();
  }

  /**
   * @param {string} doing
   * @param {string} method
   * @param {string} address
   * @param {object} [body]
   */
  #send(doing, method, address, body) {
    attempt(this.#outcome, this.#outcome, doing, async () => {
      const { message } = await call(method, address, body);
      redraw(this.#outcome, message && notice('warning', message));
    });
  }

  /**
   * The buttons for what is selected.
   * @param {Selection} selection
   * @param {Scene} scene
   * @returns {Child[]}
   */
  actions({ kind, id }, { network }) {
    if (kind === 'node') {
      return /** @type {const} */ ([['From here', 'source'], ['To here', 'target']]).map(([label, end]) => button(label, () => {
        this.request.ends[end].value = id;
        this.#open(this.request);
      }));
    }
    if (kind === 'connection') {
      return [button('Remove', async () => {
        if (await confirmed(`Remove ${id}?`, 'Its traffic stops, and its slots and ports are freed.', 'Remove')) {
          this.#send('Removing…', 'DELETE', `${PCE}/connections/${encodeURIComponent(id)}`);
        }
      }, { class: 'danger' })];
    }
    const link = network.links.find((each) => each.id === id);
    const isEmulated = network.nodes.some((node) => node.id === link?.source && node.device?.startsWith('emulator:'));
    return [isEmulated && (link?.state === 'DOWN'
      ? button('Repair the fibre', () => this.#send('Repairing…', 'DELETE', `${EMULATOR}/faults?${new URLSearchParams({ cut: id })}`), { 'data-key': 'fault' })
      : button('Cut the fibre', () => this.#send('Cutting…', 'POST', `${EMULATOR}/faults`, { cut: id }), { class: 'danger', 'data-key': 'fault' }))];
  }
}
