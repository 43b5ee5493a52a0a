/** @import {Scene, Selection} from './types.js' */
/** @import {Board} from './board.js' */
/** @import {Child} from './dom.js' */
import { call, EMULATOR, pathOf } from './api.js';
import { DefragmentForm } from './defragment.js';
import { button, confirmed, h, notice, redraw } from './dom.js';
import { showExplanation } from './explanation.js';
import { showChange, showDrain, showImpact, showRevert } from './operations.js';
import { PlanForm } from './planning.js';
import { RequestForm } from './request.js';
import { attempt } from './task.js';

/** Everything on the page that asks the controller something. A viewer gets the questions, and none of the orders. */
export class Controls {
  #tabs = h('header', { role: 'group', 'aria-label': 'Action' });
  #form = h('div', { class: 'body' });
  #outcome = h('div', { class: 'outcome' });
  element = h('section', { id: 'actions', class: 'panel', 'aria-label': 'Actions' }, this.#tabs, this.#form, this.#outcome);
  request;
  #forms;
  #canWrite;

  /**
   * @param {() => Board} board
   * @param {string[]} solvers
   * @param {boolean} canWrite
   */
  constructor(board, solvers, canWrite) {
    this.#canWrite = canWrite;
    this.request = new RequestForm(board, canWrite);
    this.#forms = Object.entries({
      [canWrite ? 'Connect' : 'Find a route']: this.request, ...(canWrite && { 'Plan a file': new PlanForm(board, solvers) }), Defragment: new DefragmentForm(board, canWrite),
    });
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
  actions(selection, scene) {
    if (selection.kind === 'connection') {
      return this.#ofConnection(selection, scene);
    }
    const isDrained = (selection.kind === 'link' ? scene.network.links : scene.network.nodes).some((place) => place.id === selection.id && place.drained);
    return [
      button('Impact', () => showImpact(selection)),
      button('Drain', () => showDrain(selection, this.#canWrite)),
      isDrained && this.#canWrite && button('End the drain', () => this.#send('Ending the drain…', 'DELETE', `${pathOf(selection)}/drain`)),
      ...(selection.kind === 'node' ? this.#ofNode(selection) : this.#ofLink(selection, scene)),
    ];
  }

  /**
   * @param {Selection} selection
   * @param {Scene} scene
   */
  #ofConnection(selection, { connections }) {
    const connection = connections.find((each) => each.id === selection.id);
    return [
      button('Explain', () => showExplanation(selection.id)),
      connection && button('Change', () => showChange(connection, this.#canWrite)),
      connection?.home && button('Revert', () => showRevert(selection, this.#canWrite)),
      this.#canWrite && button('Remove', async () => {
        if (await confirmed(`Remove ${selection.id}?`, 'Its traffic stops, and its slots and ports are freed.', 'Remove')) {
          this.#send('Removing…', 'DELETE', pathOf(selection));
        }
      }, { class: 'danger' }),
    ];
  }

  /** @param {Selection} node */
  #ofNode({ id }) {
    return /** @type {const} */ ([['From here', 'source'], ['To here', 'target']]).map(([label, end]) => button(label, () => {
      this.request.ends[end].value = id;
      this.#open(this.request);
    }));
  }

  /**
   * @param {Selection} selection
   * @param {Scene} scene
   */
  #ofLink({ id }, { network }) {
    const link = network.links.find((each) => each.id === id);
    const isEmulated = network.nodes.some((node) => node.id === link?.source && node.device?.startsWith('emulator:'));
    return [this.#canWrite && isEmulated && (link?.state === 'DOWN'
      ? button('Repair the fibre', () => this.#send('Repairing…', 'DELETE', `${EMULATOR}/faults?${new URLSearchParams({ cut: id })}`), { 'data-key': 'fault' })
      : button('Cut the fibre', () => this.#send('Cutting…', 'POST', `${EMULATOR}/faults`, { cut: id }), { class: 'danger', 'data-key': 'fault' }))];
  }
}
