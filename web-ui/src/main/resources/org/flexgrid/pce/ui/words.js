/** @import {Demand, Lightpath, Plan} from './types.js' */
import { facts, h } from './dom.js';

const NUMBERS = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const CLOCK = new Intl.DateTimeFormat('en-GB', { hour: '2-digit', minute: '2-digit', second: '2-digit', timeZoneName: 'short' });
const DAY = new Intl.DateTimeFormat('en-GB', { day: '2-digit', month: 'short' });
const SIGNS = new Map([['UP', '●'], ['DEGRADED', '◐'], ['DOWN', '✕'], ['BLOCKED', '✕'], ['PENDING', '○'], ['PLANNED', '●'],
  ['UNCONFIRMED', '?'], ['OFFLINE', '✕'], ['OFF HOME', '↪'], ['DRAINED', '⊘']]);

/**
 * Empty where there is no value.
 * @param {number | undefined} value
 */
export function number(value, unit = '') {
  return value === undefined ? '' : `${NUMBERS.format(value)} ${unit}`.trim();
}

/**
 * @param {number} value
 * @param {string} noun
 */
export function count(value, noun) {
  return number(value, value === 1 ? noun : `${noun}s`);
}

/** @param {Demand} demand */
export function size(demand) {
  return demand.slots === undefined ? number(demand.gbps, 'Gb/s') : count(demand.slots, 'slot');
}

/**
 * What they carry together, in each unit that some of them are in.
 * @param {Demand[]} demands
 */
export function total(demands) {
  const widths = demands.filter((demand) => demand.slots !== undefined);
  const rates = demands.filter((demand) => demand.slots === undefined);
  return [(rates.length > 0 || widths.length === 0) && number(d3.sum(rates, (demand) => demand.gbps), 'Gb/s'),
    widths.length > 0 && count(d3.sum(widths, (demand) => demand.slots), 'slot')].filter(Boolean).join(' and ');
}

/**
 * In the browser's zone, which it names. The day is left out while it is today.
 * @param {string | Date} time
 */
export function when(time) {
  const date = new Date(time);
  return h('time', { datetime: date.toISOString(), title: date.toISOString() },
    `${date.toDateString() === new Date().toDateString() ? '' : `${DAY.format(date)} `}${CLOCK.format(date)}`);
}

/** @param {Demand} demand */
export function labels(demand) {
  return Object.entries(demand.labels ?? {}).map(([key, value]) => `${key}=${value}`);
}

/** @param {{firstSlot: number, slots: number}} range */
export function slotRange({ firstSlot, slots }) {
  return slots === 1 ? String(firstSlot) : `${firstSlot}–${firstSlot + slots - 1}`;
}

/** @param {Lightpath} lightpath */
export function route(lightpath) {
  return lightpath.route.join(lightpath.direction === 'both' ? ' – ' : ' → ');
}

/** @param {string} state */
export function badge(state) {
  return h('span', { class: `state ${state.toLowerCase().replace(' ', '-')}` }, h('span', { 'aria-hidden': 'true' }, `${SIGNS.get(state) ?? '?'} `), state);
}

/** @param {Lightpath} lightpath */
export function lightpathFacts(lightpath) {
  return facts([
    ['Route', h('span', {}, route(lightpath), ' ', lightpath.state === 'DOWN' && badge('DOWN'))],
    ['Signal', [number(lightpath.gbps, 'Gb/s'), lightpath.mode].filter(Boolean).join(' in ')],
    ['Carriers', lightpath.carriers !== undefined && `${lightpath.carriers} at each end`],
    ['Band', lightpath.band],
    ['Slots', `${slotRange(lightpath)} (n = ${lightpath.n}, m = ${lightpath.m})`],
    ['Centre', `${lightpath.frequencyTHz.toFixed(5)} THz, ${lightpath.widthGHz} GHz wide`],
    ['Length', lightpath.km !== undefined && `${number(Math.round(lightpath.km), 'km')}, ${lightpath.latencyMs?.toFixed(2)} ms`],
    ['Reach', lightpath.spareKm !== undefined && `${number(lightpath.spareKm, 'km')} to spare`],
    ['GSNR', lightpath.gsnrDb !== undefined && `${number(lightpath.gsnrDb, 'dB')}, ${lightpath.penaltyDb ? `penalties ${number(lightpath.penaltyDb, 'dB')}, ` : ''}margin ${number(lightpath.marginDb, 'dB')}`],
    ['Ports', lightpath.ingress && `${lightpath.ingress} to ${lightpath.egress}`],
    ['Mode', lightpath.transponders?.flatMap(({ port, message }) => (message ? [`${port}: ${message}`] : [])).join(' ')],
  ]);
}

/** @type {Record<string, string>} */
const ENDINGS = {
  bound: 'It reached its bound',
  stalled: 'It had found nothing better for long',
  steps: 'Its steps were used up',
  'time-limit': 'Its time was up',
  cancelled: 'It was cancelled',
};

/** @param {Plan} plan */
export function planFacts({ summary, objective, solver, demands }) {
  const unit = objective === 'spectrum' || demands.every((demand) => demand.gbps === undefined) ? 'slots' : 'Gb/s';
  return facts([
    ['Served', `${summary.served} of ${count(summary.served + summary.blocked, 'demand')}${summary.servedGbps ? `, ${number(summary.servedGbps, 'Gb/s')}` : ''}`],
    ['Spectrum', count(summary.spectrumSlots, 'slot')],
    ['Carriers', summary.carriers > 0 && `${number(summary.carriers)}, at a cost of ${number(summary.cost)}`],
    ['Bound', summary.bound !== undefined && `${number(summary.bound, unit)}${summary.optimal ? ': this plan is optimal' : ''}`],
    ['Solver', `${solver}, objective ${objective}, ${number(summary.seconds, 's')}`],
    ['Search ended', summary.ended !== undefined && ENDINGS[summary.ended]],
  ]);
}
