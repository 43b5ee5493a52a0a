/** @import {Connection, Drain, Impact, Move, Selection} from './types.js' */
/** @import {Child} from './dom.js' */
import { call, pathOf, PCE } from './api.js';
import { button, facts, h, notice, redraw } from './dom.js';
import { linksTo, linkTo } from './links.js';
import { attempt } from './task.js';
import { asQuery, Terms } from './terms.js';
import { count, lightpathFacts, route, slotRange } from './words.js';

/** @typedef {{view: Child[], verb?: string | false}} Forecast The verb is that of the order, where there is one to give. */

/** A dialog that shows what an order would do before it is given. A viewer gets the same, without the order. */
class Operation {
  #forecast = h('div', { 'aria-live': 'polite' });
  #order = h('span');
  /** @type {HTMLDialogElement} */
  #dialog;
  #canWrite;
  #asks = 0;

  /**
   * @param {string} title
   * @param {boolean} canWrite
   * @param {Child[]} fields
   */
  constructor(title, canWrite, ...fields) {
    this.#canWrite = canWrite;
    this.#dialog = h('dialog', { id: 'operation', 'aria-label': title, close: () => this.#dialog.remove(), click: (event) => event.target.closest('a') && this.#dialog.close() },
      h('h2', {}, title), ...fields, this.#forecast, h('div', { class: 'buttons' }, button('Close', () => this.#dialog.close()), this.#order));
    document.body.append(this.#dialog);
    this.#dialog.showModal();
  }

  /**
   * Only the last question's answer is shown, so the order never goes with an older forecast.
   * @param {() => Promise<Forecast>} question
   * @param {() => Promise<Child[] | void>} [order] The dialog stays open where it gives something to show.
   */
  ask(question, order) {
    const ask = ++this.#asks;
    const output = h('div');
    redraw(this.#order);
    redraw(this.#forecast, output);
    attempt(output, output, 'Working it out…', async () => {
      const { view, verb } = await question();
      redraw(output, ...view);
      if (ask === this.#asks && verb && order && this.#canWrite) {
        redraw(this.#order, button(verb, () => this.#give(order), { class: 'danger', 'data-key': 'order' }));
      }
    });
  }

  /** @param {() => Promise<Child[] | void>} order */
  #give(order) {
    redraw(this.#order);
    attempt(this.#dialog, this.#forecast, 'Waiting for the devices…', async () => {
      const outcome = await order();
      if (outcome) {
        redraw(this.#forecast, ...outcome);
      } else {
        this.#dialog.close();
      }
    });
  }
}

/** @param {Move} move */
function describeMove({ changes, changesLight, changesPorts, interruptsTraffic, lightpaths }) {
  return [
    changes.length > 0 && h('p', {}, `It changes ${changes.join(', ')}.`),
    interruptsTraffic ? notice('warning', 'Traffic is interrupted while the devices change their rules.') : notice('good', changesLight ? 'Traffic is kept.' : 'The light stays as it is.'),
    changesPorts && notice('warning', 'It goes to other add/drop ports, so its client must follow.'),
    ...(changesLight ? lightpaths.map(lightpathFacts) : []),
  ];
}

/**
 * @param {Connection} connection
 * @param {boolean} canWrite
 */
export function showChange(connection, canWrite) {
  const terms = new Terms();
  terms.fill(connection);
  const before = terms.read();
  const form = h('form', { input: look, submit: (event) => event.preventDefault() }, h('div', { class: 'fields' }, ...terms.main, ...terms.more));
  const operation = new Operation(`Change ${connection.id}`, canWrite, form);

  /** Only what was edited is sent, so the rest stays as it is, whatever the form can show of it. */
  function look() {
    const patch = Object.fromEntries(Object.entries(terms.read()).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key])));
    if (patch.labels) {
      patch.labels = Object.fromEntries([...Object.keys(before.labels).map((key) => [key, '']), ...Object.entries(patch.labels)].filter(([key]) => patch.labels[key] !== before.labels[key]));
    }
    operation.ask(async () => {
      /** @type {Move} */
      const move = await call('GET', `${PCE}/changes/${encodeURIComponent(connection.id)}?${asQuery(patch)}`);
      return { view: describeMove(move), verb: move.changes.length > 0 && 'Change' };
    }, async () => {
      await call('PATCH', pathOf({ kind: 'connection', id: connection.id }), patch);
    });
  }
}

/**
 * @param {Selection} connection
 * @param {boolean} canWrite
 */
export function showRevert(connection, canWrite) {
  const address = `${pathOf(connection)}/revert`;
  new Operation(`Revert ${connection.id}`, canWrite).ask(async () => ({ view: describeMove(await call('GET', address)), verb: 'Revert' }), async () => {
    await call('POST', address, {});
  });
}

/** @param {Drain} drain */
function describeDrain({ moves, staying }) {
  return h('ol', { class: 'history scrolls' },
    ...staying.map(({ connection, message }) => h('li', {}, linkTo({ kind: 'connection', id: connection }), h('b', {}, ' stays. '), message)),
    ...moves.map(({ connection, to, interruptsTraffic, changesPorts }) => h('li', {}, linkTo({ kind: 'connection', id: connection }),
      ` to ${to.map((lightpath) => `${route(lightpath)} at ${slotRange(lightpath)}`).join(' and ')}, traffic ${interruptsTraffic ? 'interrupted' : 'kept'}${changesPorts ? ', on other ports' : ''}`)));
}

/**
 * @param {Selection} place
 * @param {boolean} canWrite
 */
export function showDrain(place, canWrite) {
  const address = `${pathOf(place)}/drain`;
  new Operation(`Drain ${place.id}`, canWrite).ask(async () => {
    /** @type {Drain} */
    const drain = await call('GET', address);
    const interrupted = drain.moves.filter((move) => move.interruptsTraffic).length;
    const summary = `It takes ${count(drain.moves.length, 'move')}, ${interrupted} of which interrupt traffic, and leaves ${count(drain.staying.length, 'connection')} on it. New connections keep off until you end the drain.`;
    return { view: [notice(interrupted || drain.staying.length ? 'warning' : 'good', summary), describeDrain(drain)], verb: 'Drain' };
  }, async () => {
    /** @type {Drain} */
    const drain = await call('POST', address, { apply: true });
    return [notice(drain.staying.length ? 'warning' : 'good', `Made ${count(drain.moves.length, 'move')}. It still has ${count(drain.staying.length, 'connection')}.`), describeDrain(drain)];
  });
}

/** @param {Selection} place */
export function showImpact({ kind, id }) {
  new Operation(`If ${id} failed`, false).ask(async () => {
    /** @type {Impact} */
    const { hit, lost, restored, down, moreCarriers } = await call('GET', `${PCE}/impact?${new URLSearchParams({ [kind]: id })}`);
    /** @type {[string, string[]][]} */
    const rows = [['Dark until the repair', down], ['Restored', restored], ['On more carriers', moreCarriers], ['Protected', hit.filter((each) => !lost.includes(each))]];
    return { view: [notice(down.length ? 'warning' : 'good', `It would hit ${count(hit.length, 'connection')}, and leave ${down.length || 'none'} dark.`),
      facts(rows.map(([title, ids]) => [`${title} (${ids.length})`, ids.length > 0 && linksTo(ids)]))] };
  });
}
