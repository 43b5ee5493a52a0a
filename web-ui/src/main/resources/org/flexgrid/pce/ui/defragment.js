/** @import {Lightpath} from './types.js' */
/** @import {Board} from './board.js' */
import { call, PCE } from './api.js';
import { button, confirmed, facts, h, notice, redraw } from './dom.js';
import { attempt } from './task.js';
import { count, number, slotRange } from './words.js';

/** @typedef {{fragmentationPercent: number, meanWidestFreeRun: number}} Figures */
/** @typedef {{before: Figures, after: Figures, moves: {connection: string, interruptsTraffic: boolean, from: Lightpath, to: Lightpath}[]}} Moves */

/** @param {Moves} answer */
function gains({ before, after }) {
  return facts([
    ['Fragmentation', `${number(before.fragmentationPercent)}% → ${number(after.fragmentationPercent)}%`],
    ['Widest free run', `${number(before.meanWidestFreeRun)} → ${number(after.meanWidestFreeRun)} slots, mean of the fibres`],
  ]);
}

/** Lists the moves that would widen the free spectrum, and makes them. */
export class DefragmentForm {
  #output = h('div');
  /** @type {Lightpath[]} */
  #targets = [];
  #board;
  #canWrite;

  /**
   * @param {() => Board} board
   * @param {boolean} canWrite
   */
  constructor(board, canWrite) {
    this.#canWrite = canWrite;
    this.#board = board;
    this.element = h('div', {}, h('p', { class: 'hint' }, 'Moves lightpaths down the band, on their own routes. Pinned ones stay.'),
      h('div', { class: 'buttons' }, button('Preview the moves', () => attempt(this.element, this.#output, 'Looking for moves…', () => this.#list()), { class: 'primary' })),
      this.#output);
  }

  /** Shows where the lightpaths would go. */
  look() {
    if (this.element.isConnected) {
      this.#board().preview({ lightpaths: this.#targets });
    }
  }

  async #list() {
    /** @type {Moves} */
    const answer = await call('GET', `${PCE}/defragment`);
    this.#targets = answer.moves.map((move) => move.to);
    this.look();
    redraw(this.#output, ...(answer.moves.length ? [
      gains(answer), this.#canWrite && h('div', { class: 'buttons' }, button(`Make ${count(answer.moves.length, 'move')}`, () => this.#make(answer), { class: 'danger' })),
      h('ol', { class: 'history' }, ...answer.moves.map((move) => h('li', {}, h('b', {}, move.connection),
        ` ${slotRange(move.from)} → ${slotRange(move.to)}, traffic ${move.interruptsTraffic ? 'interrupted' : 'kept'}`))),
    ] : [notice('good', 'No move would widen the free spectrum.')]));
  }

  /** @param {Moves} listed */
  async #make({ moves }) {
    const interrupted = moves.filter((move) => move.interruptsTraffic).length;
    if (await confirmed('Defragment now?', `${interrupted} of ${count(moves.length, 'move')} will interrupt traffic briefly. If the network has changed, the moves are chosen again.`, 'Defragment')) {
      this.#targets = [];
      this.look();
      await attempt(this.element, this.#output, 'Moving, one at a time…', async () => {
        /** @type {Moves} */
        const made = await call('POST', `${PCE}/defragment`, { apply: true });
        redraw(this.#output, notice('good', `Made ${count(made.moves.length, 'move')}.`), gains(made));
      });
    }
  }
}
