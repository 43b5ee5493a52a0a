/** @import {Plan, Totals} from './types.js' */
/** @import {Board} from './board.js' */
import { call, explain, PCE, Refusal } from './api.js';
import { frontChart, progressChart } from './charts.js';
import { button, choice, field, h, notice, redraw } from './dom.js';
import { attempt } from './task.js';
import { count, planFacts } from './words.js';

const POLL_MILLIS = 250;
const BLOCKED_LISTED = 20;

/** @typedef {Plan & {id: string, state: string, message?: string, progress: {percent: number, best?: Totals, bound?: number}}} Job */

/** Uploads demands, follows the solver, previews its plan and applies it. */
export class PlanForm {
  #file = h('input', { name: 'demands', type: 'file', required: true });
  #objective = choice('objective', [['served', 'Carry the most'], ['spectrum', 'Fewest slots']]);
  #seconds = h('input', { name: 'seconds', type: 'number', min: 1, max: 3600, value: 5, required: true });
  #chart = h('div');
  #output = h('div');
  /** @type {Job | undefined} */
  #done;
  #solver;
  #board;

  /**
   * @param {() => Board} board
   * @param {string[]} solvers
   */
  constructor(board, solvers) {
    this.#board = board;
    this.#solver = choice('solver', [['', 'Default'], ...solvers.map((name) => /** @type {[string, string]} */ ([name, name]))]);
    this.element = h('form', {
      submit: (event) => {
        event.preventDefault();
        attempt(this.element, this.#output, 'Reading the demands…', () => this.#plan());
      },
    }, field('Demands: CSV, TSV, xlsx or JSON', this.#file), h('div', { class: 'fields' }, field('Solver', this.#solver), field('Objective', this.#objective),
      field('At most, seconds', this.#seconds), h('button', { class: 'primary' }, 'Plan')), this.#chart, this.#output);
  }

  /** Shows its plan over the network. */
  look() {
    if (this.element.isConnected) {
      this.#board().preview({ lightpaths: this.#done?.lightpaths, blocked: this.#done?.blocked.map((entry) => entry.where ?? {}) });
    }
  }

  /** @param {Job | undefined} job */
  #hold(job) {
    this.#done = job;
    this.look();
  }

  async #plan() {
    const [file] = this.#file.files ?? [];
    const query = new URLSearchParams({ file: file.name, objective: this.#objective.value, timeLimit: this.#seconds.value, ...(this.#solver.value && { solver: this.#solver.value }) });
    const start = performance.now();
    /** @type {{seconds: number, best: number, bound: number}[]} */
    const samples = [];
    this.#hold(undefined);
    redraw(this.#chart);
    /** @type {Job} */
    let job = await call('POST', `${PCE}/plans?${query}`, file);
    const address = `${PCE}/plans/${job.id}`;
    const bar = h('progress', { max: 100, 'aria-label': 'Progress' });
    redraw(this.#output, h('div', { class: 'buttons' }, bar,
      button('Stop', () => call('POST', `${address}/finish`).catch((error) => redraw(this.#output, notice('error', explain(error)))))));
    do {
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
      job = await call('GET', address);
      const { best, bound = job.summary?.bound, percent } = job.progress;
      bar.value = percent;
      if (best && bound !== undefined && (query.get('objective') === 'spectrum' || best.servedGbps > 0)) {
        const inSlots = query.get('objective') === 'spectrum';
        samples.push({ seconds: (performance.now() - start) / 1000, best: inSlots ? best.spectrumSlots : best.servedGbps, bound });
        redraw(this.#chart, progressChart(samples, inSlots ? 'slots' : 'Gb/s'));
      }
    } while (job.state === 'QUEUED' || job.state === 'RUNNING');
    if (job.state !== 'DONE') {
      throw new Refusal({ code: 409, message: job.message ?? `The plan is ${job.state}.` });
    }
    this.#hold(job);
    this.#offer(job, address);
  }

  /**
   * @param {Job} plan
   * @param {string} address
   */
  #offer(plan, address) {
    const finish = (/** @type {Node[]} */ ...outcome) => {
      this.#hold(undefined);
      redraw(this.#chart);
      redraw(this.#output, ...outcome);
    };
    const apply = () => attempt(this.element, this.#output, 'Waiting for the devices…', async () => {
      const { connections } = await call('POST', `${address}/apply`);
      finish(notice('good', `Provisioned ${count(connections.length, 'connection')}.`));
    });
    redraw(this.#output, planFacts(plan), plan.front && frontChart(plan.front),
      h('div', { class: 'buttons' }, plan.summary.served > 0 && button('Apply', apply, { class: 'primary' }), button('Discard', () => finish()),
        h('a', { class: 'button', href: `${address}?format=csv`, download: `${plan.id}.csv` }, 'CSV')),
      ...plan.blocked.slice(0, BLOCKED_LISTED).map((entry) => notice('warning', entry.message)),
      plan.blocked.length > BLOCKED_LISTED && h('p', { class: 'hint' }, `The CSV lists all ${plan.blocked.length} that are blocked.`));
  }
}
