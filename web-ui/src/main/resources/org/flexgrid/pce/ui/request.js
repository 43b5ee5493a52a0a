/** @import {Connection, Network} from './types.js' */
/** @import {Board} from './board.js' */
import { call, explain, PCE, Refusal } from './api.js';
import { choice, field, h, notice, redraw } from './dom.js';
import { attempt } from './task.js';
import { asQuery, Terms } from './terms.js';
import { lightpathFacts } from './words.js';

/** Picks two nodes and a rate, shows what the demand would get, and provisions it. */
export class RequestForm {
  ends = { source: choice('source', []), target: choice('target', []) };
  #terms = new Terms();
  #name = h('input', { name: 'id', maxlength: 200, placeholder: 'optional' });
  #output = h('div', { 'aria-live': 'polite' });
  #names = '';
  #looks = 0;
  #board;

  /**
   * @param {() => Board} board
   * @param {boolean} canWrite
   */
  constructor(board, canWrite) {
    this.#board = board;
    Object.values(this.ends).forEach((end) => end.setAttribute('required', ''));
    this.element = h('form', {
      input: (event) => event.target !== this.#name && this.look(),
      submit: (event) => {
        event.preventDefault();
        if (canWrite) {
          this.#provision();
        }
      },
    }, h('div', { class: 'fields' }, field('From', this.ends.source), field('To', this.ends.target), ...this.#terms.main),
    h('details', {}, h('summary', {}, 'Route, priority and labels'), h('div', { class: 'fields' }, ...this.#terms.more)),
    canWrite && h('div', { class: 'fields' }, field('Name', this.#name), h('button', { class: 'primary' }, 'Provision')), this.#output);
  }

  /** @param {Network} network */
  offer(network) {
    const names = d3.sort(network.nodes.map((node) => node.id));
    if (names.join('\n') !== this.#names) {
      this.#names = names.join('\n');
      for (const end of Object.values(this.ends)) {
        const chosen = end.value;
        redraw(end, ...['', ...names].map((name) => h('option', { value: name, selected: name === chosen }, name || 'Choose…')));
      }
    }
  }

  /** @returns {Record<string, any>} */
  #demand() {
    return { source: this.ends.source.value, target: this.ends.target.value, ...this.#terms.read() };
  }

  /** Shows the route and the slots, or why there are none. It reserves nothing. */
  async look() {
    const demand = this.#demand();
    const look = ++this.#looks;
    const answer = demand.source && demand.target && (demand.gbps || demand.slots) ? await call('GET', `${PCE}/paths?${asQuery({ ...demand, id: 'The demand' })}`).catch((error) => error) : {};
    if (look !== this.#looks || !this.element.isConnected) {
      return;
    }
    if (answer instanceof Error) {
      this.#showObstacle(answer);
      redraw(this.#output, notice('error', explain(answer)));
    } else {
      this.#board().preview(answer);
      redraw(this.#output, ...(answer.lightpaths ?? []).map(lightpathFacts));
    }
  }

  /** @param {unknown} error */
  #showObstacle(error) {
    const where = error instanceof Refusal ? error.where : undefined;
    this.#board().preview({ blocked: [{ nodes: [this.ends.source.value, this.ends.target.value], ...where }] });
  }

  #provision() {
    this.#looks++;
    attempt(this.element, this.#output, 'Waiting for the devices…', async () => {
      /** @type {Connection} */
      const connection = await call('POST', `${PCE}/connections`, { ...this.#demand(), id: this.#name.value || undefined }).catch((error) => {
        this.#showObstacle(error);
        throw error;
      });
      this.#name.value = '';
      this.#board().preview({});
      this.#board().select({ kind: 'connection', id: connection.id });
      redraw(this.#output, notice('good', `${connection.id} is ${connection.state}.`));
    });
  }
}
