/** @import {Network, NetworkEvent} from './types.js' */
import { alarms } from './alarms.js';
import { call, listen, PCE, Refusal } from './api.js';
import { Board } from './board.js';
import { Controls } from './controls.js';
import { h, notice, redraw } from './dom.js';
import { EVENTS_KEPT, EventsView } from './events.js';
import { when } from './words.js';

const RETRY_MILLIS = 500;
const DRAWING_PAUSE_MILLIS = 200;

/** @typedef {{revision: string, user: string, canWrite: boolean, solvers: string[]}} Status */

const light = h('span', { id: 'status', role: 'status' });

/** @param {number} millis */
function pause(millis) {
  return new Promise((resolve) => setTimeout(resolve, millis));
}

/** @param {Status} status */
function build({ canWrite, solvers }) {
  const controls = new Controls(() => board, solvers, canWrite);
  const events = new EventsView();
  /** @type {Board} */
  const board = new Board({
    status: light,
    tools: [h('a', { class: 'button', href: `${PCE}/connections?format=csv`, download: 'connections.csv' }, 'Export CSV')],
    side: [controls.element],
    events: events.element,
    actions: (selection, scene) => controls.actions(selection, scene),
  });
  return { board, controls, events };
}

/** @param {Network} network */
function remarks({ nodes, warnings = [] }) {
  return [
    nodes.length === 0 && notice('warning', 'ONOS knows no ROADM yet. Connect devices, or load a network into the emulator.'),
    warnings.length > 0 && h('details', { class: 'notice warning' }, h('summary', {}, warnings[0], warnings.length > 1 && ` (And ${warnings.length - 1} more.)`),
      ...warnings.slice(1).map((warning) => h('p', {}, warning))),
  ];
}

/**
 * @param {string} kind
 * @param {string} text
 */
function signal(kind, text) {
  if (light.textContent !== text) {
    light.className = `state ${kind}`;
    light.textContent = text;
  }
}

/** Follows the stream of events, and reads the network again whenever that tells of a new revision. */
class LivePage {
  /** @type {ReturnType<typeof build> | undefined} */
  #page;
  /** @type {NetworkEvent[]} */
  #events = [];
  /** @type {string[]} */
  #links = [];
  #heard = new Date();
  #isStale = false;
  #areEventsNew = false;
  #isDrawing = false;
  #trouble = '';

  async follow() {
    for (;;) {
      const abort = new AbortController();
      const stop = () => document.hidden && abort.abort();
      // A browser has only six connections to one host, so a hidden tab gives its stream up.
      document.addEventListener('visibilitychange', stop);
      try {
        /** @type {Status} */
        const status = await call('GET', `${PCE}/status`);
        const last = this.#events.at(-1);
        await listen(`${PCE}/events?status=true&${last ? `after=${last.id}` : `last=${EVENTS_KEPT}`}`, abort, (kind, data) => this.#hear(kind, data, status, abort));
      } catch (error) {
        if (!document.hidden) {
          this.#showLoss(error);
        }
      }
      document.removeEventListener('visibilitychange', stop);
      do {
        await pause(RETRY_MILLIS);
      } while (document.hidden && this.#page);
    }
  }

  /**
   * @param {string} kind
   * @param {any} data
   * @param {Status} status
   * @param {AbortController} abort
   */
  #hear(kind, data, status, abort) {
    this.#heard = new Date();
    this.#isStale ||= kind === 'status';
    this.#areEventsNew ||= kind === 'message' || kind === 'missed';
    this.#events = kind === 'missed' ? [] : kind === 'message' ? [...this.#events.slice(1 - EVENTS_KEPT), data] : this.#events;
    if (!this.#isDrawing) {
      this.#draw(status).catch(() => abort.abort());
    }
  }

  /**
   * What arrives meanwhile is drawn in one more round, so a storm of events costs no more than a few.
   * @param {Status} status
   */
  async #draw(status) {
    this.#isDrawing = true;
    try {
      await pause(0);
      while (this.#isStale || (this.#areEventsNew && this.#page)) {
        if (this.#isStale) {
          this.#isStale = false;
          await this.#read(status);
        }
        this.#areEventsNew = false;
        this.#page?.events.show(this.#events, this.#links);
        await pause(DRAWING_PAUSE_MILLIS);
      }
    } finally {
      this.#isDrawing = false;
    }
  }

  /** @param {Status} status */
  async #read(status) {
    const [network, spectrum, { connections }] = await Promise.all(['network', 'spectrum', 'connections'].map((part) => call('GET', `${PCE}/${part}`)));
    const scene = { network, spectrum, connections };
    this.#page ??= build(status);
    this.#links = scene.network.links.map((/** @type {{id: string}} */ link) => link.id);
    this.#trouble = '';
    document.body.classList.remove('stale');
    redraw(this.#page.board.banner, alarms(scene), ...remarks(network));
    this.#page.controls.request.offer(network);
    this.#page.board.show(scene);
    signal('up', `● Live, as ${status.user}${status.canWrite ? '' : ' (read-only)'}`);
  }

  /** @param {unknown} error */
  #showLoss(error) {
    const cause = error instanceof Refusal ? error.message : 'The controller does not answer.';
    if (cause !== this.#trouble) {
      this.#trouble = cause;
      redraw(this.#page?.board.banner ?? document.body, notice('error', cause, this.#page && h('span', {}, ' This is the network as it was at ', when(this.#heard), '.'), ' Trying again…'));
    }
    document.body.classList.add('stale');
    signal('down', '✕ Connection lost');
  }
}

new LivePage().follow();
