/** @import {Demand} from './types.js' */
import { choice, field, h } from './dom.js';
import { labels } from './words.js';

/** @type {Record<string, object>} */
const PROTECTIONS = { none: { protection: 'none' }, full: { protection: '1+1' }, half: { protection: 'squeezed', alpha: 0, beta: 0.5 } };

/**
 * Names may have commas, so semicolons part them.
 * @param {HTMLInputElement} input
 */
function parts(input) {
  return input.value.split(';').map((part) => part.trim()).filter(Boolean);
}

/** The fields of what a connection asks for, but for its ends and its name. Connect and Change share them. */
export class Terms {
  #amount = h('input', { name: 'gbps', type: 'number', min: 0, step: 'any', value: 100, required: true, 'aria-label': 'Size' });
  #unit = choice('unit', [['gbps', 'Gb/s'], ['slots', 'Slots']]);
  #protection = choice('protection', [['none', 'None'], ['full', '1+1'], ['half', 'Squeezed to 50%']]);
  #disjoint = choice('disjoint', [['link', 'Links'], ['node', 'Nodes'], ['srlg', 'Risk groups']]);
  #via = h('input', { name: 'include', placeholder: 'node; node' });
  #avoid = h('input', { name: 'exclude', placeholder: 'node; link' });
  #priority = h('input', { name: 'priority', type: 'number', min: -1000, max: 1000, value: 0 });
  #labels = h('input', { name: 'labels', placeholder: 'key=value; key=value' });
  #pinned = h('input', { name: 'pinned', type: 'checkbox' });
  #revertive = h('input', { name: 'revertive', type: 'checkbox' });
  main = [field('Size', h('span', { class: 'pair' }, this.#amount, this.#unit)), field('Protection', this.#protection)];
  more = [field('Via', this.#via), field('Avoid', this.#avoid), field('Routes share no', this.#disjoint), field('Priority', this.#priority), field('Labels', this.#labels),
    h('div', {}, h('label', { class: 'check' }, this.#pinned, 'Pinned'), h('label', { class: 'check' }, this.#revertive, 'Revertive'))];

  constructor() {
    this.#unit.setAttribute('aria-label', 'Unit');
  }

  /** @param {Demand} demand */
  fill(demand) {
    const isOwnSqueeze = demand.protection === 'squeezed' && (demand.alpha !== 0 || demand.beta !== 0.5);
    if (isOwnSqueeze) {
      this.#protection.append(h('option', { value: 'own' }, 'Squeezed as it is'));
    }
    this.#amount.value = String(demand.slots ?? demand.gbps);
    this.#unit.value = demand.slots === undefined ? 'gbps' : 'slots';
    this.#protection.value = isOwnSqueeze ? 'own' : { '1+1': 'full', squeezed: 'half' }[demand.protection ?? ''] ?? 'none';
    this.#disjoint.value = demand.disjoint ?? 'link';
    this.#via.value = demand.include?.join('; ') ?? '';
    this.#avoid.value = demand.exclude?.join('; ') ?? '';
    this.#priority.value = String(demand.priority ?? 0);
    this.#labels.value = labels(demand).join('; ');
    this.#pinned.checked = Boolean(demand.pinned);
    this.#revertive.checked = Boolean(demand.revertive);
  }

  /**
   * As the keys of a request.
   * @returns {Record<string, any>}
   */
  read() {
    return {
      [this.#unit.value]: this.#amount.value, ...PROTECTIONS[this.#protection.value], disjoint: this.#disjoint.value,
      include: parts(this.#via), exclude: parts(this.#avoid), priority: this.#priority.value || '0', pinned: this.#pinned.checked, revertive: this.#revertive.checked,
      labels: Object.fromEntries(parts(this.#labels).map((label) => label.split('=')).map(([key, ...value]) => [key.trim(), value.join('=').trim() || 'true'])),
    };
  }
}

/**
 * The same keys as a query, for the questions that a viewer may ask too.
 * @param {Record<string, any>} request
 */
export function asQuery({ labels: given = {}, ...rest }) {
  return new URLSearchParams([
    ...Object.entries(rest).flatMap(([key, value]) => (Array.isArray(value) && value.length > 0 ? value : [value]).map((each) => [key, String(each)])),
    ...Object.entries(given).map(([key, value]) => ['label', `${key}=${value}`]),
  ]);
}
