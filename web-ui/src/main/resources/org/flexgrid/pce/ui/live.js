/** @import {Network} from './types.js' */
import { call, PCE, Refusal } from './api.js';
import { Board } from './board.js';
import { Controls } from './controls.js';
import { button, h, notice, redraw } from './dom.js';
import { showExplanation } from './explanation.js';

const POLL_MILLIS = 500;

/** @typedef {{revision: string, user: string, canWrite: boolean, solvers: string[]}} Status */

const light = h('span', { id: 'status', role: 'status' });

/** @param {Status} status */
function build({ canWrite, solvers }) {
  const controls = canWrite ? new Controls(() => board, solvers) : undefined;
  /** @type {Board} */
  const board = new Board({
    status: light,
    tools: [h('a', { class: 'button', href: `${PCE}/connections?format=csv`, download: 'connections.csv' }, 'Export CSV')],
    side: [controls?.element],
    actions: (selection, scene) => [
      selection.kind === 'connection' && button('Explain', () => showExplanation(selection.id)),
      ...controls?.actions(selection, scene) ?? [],
    ],
  });
  return { board, controls };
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

/** Asks only for the revision, and for the rest once that has changed. */
async function follow() {
  /** @type {ReturnType<typeof build> | undefined} */
  let page;
  let shown = '';
  let heard = new Date();
  for (;;) {
    try {
      /** @type {Status} */
      const status = await call('GET', `${PCE}/status`);
      if (status.revision !== shown) {
        const [network, spectrum, { connections }] = await Promise.all(['network', 'spectrum', 'connections'].map((part) => call('GET', `${PCE}/${part}`)));
        page ??= build(status);
        document.body.classList.remove('stale');
        redraw(page.board.banner, ...remarks(network));
        page.controls?.request.offer(network);
        page.board.show({ network, spectrum, connections });
        shown = status.revision;
      }
      heard = new Date();
      signal('up', `● Live, as ${status.user}${status.canWrite ? '' : ' (read-only)'}`);
    } catch (error) {
      const cause = error instanceof Refusal ? error.message : 'The controller does not answer.';
      if (shown || !page) {
        redraw(page?.board.banner ?? document.body, notice('error', cause, page && ` This is the network as it was at ${heard.toLocaleTimeString()}.`, ' Trying again…'));
      }
      document.body.classList.add('stale');
      signal('down', '✕ Connection lost');
      shown = '';
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
  }
}

follow();
