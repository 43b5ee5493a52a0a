/** @import {Connection, Fibre, Network, Plan, Spectrum} from './types.js' */
import { Board } from './board.js';
import { frontChart } from './charts.js';
import { figures, h, panel } from './dom.js';
import { number, planFacts } from './words.js';

/** @type {[string, string][]} */
const MATERIALS = [['Node', 'node'], ['Mode', 'mode'], ['Band', 'band'], ['Count', 'transceivers'], ['Cost', 'cost']];

/**
 * The plan's demands, as the live page has connections.
 * @param {Plan} plan
 * @returns {Connection[]}
 */
function connectionsOf(plan) {
  const lightpaths = d3.group(plan.lightpaths, (lightpath) => lightpath.demand);
  const blocked = new Map(plan.blocked.map((entry) => [entry.demand, entry]));
  return plan.demands.map((demand) =>
    ({ ...demand, ...blocked.get(demand.id), state: blocked.has(demand.id) ? 'BLOCKED' : 'PLANNED', lightpaths: lightpaths.get(demand.id) ?? [] }));
}

/**
 * What GET /spectrum would say once the plan were applied. Lightpaths that were there already count as foreign.
 * @param {Network & {directed: boolean}} network In a directed one, each entry is a fibre.
 * @param {Plan} plan
 * @returns {Spectrum}
 */
function spectrumOf({ links, directed }, plan) {
  const { lowestTHz, slots } = plan.profile;
  const entries = directed ? links : links.flatMap((link) => [link, { ...link, source: link.target, target: link.source }]);
  /** @type {Map<string, Fibre[]>} */
  const fibres = d3.rollup(entries, (ways) => ways.map(({ source, target, reserved = [], notOffered = [] }) => ({
    source, target, usedSlots: 0,
    ranges: [
      ...reserved.filter(([first]) => first < slots).map(([firstSlot, width]) => ({ firstSlot, slots: Math.min(width, slots - firstSlot), use: 'reserved' })),
      ...notOffered.map(([firstSlot, width]) => ({ firstSlot, slots: width, use: 'not-offered' })),
    ],
  })), (link) => link.id);
  const own = new Set(plan.lightpaths);
  for (const lightpath of [...own, ...plan.existing ?? []]) {
    const use = own.has(lightpath) ? { use: 'connection', connection: lightpath.demand } : { use: 'foreign' };
    lightpath.links.forEach((id, hop) => fibres.get(id)?.filter((fibre) => lightpath.direction === 'both' || fibre.source === lightpath.route[hop])
      .forEach((fibre) => fibre.ranges.push({ firstSlot: lightpath.firstSlot, slots: lightpath.slots, ...use })));
  }
  return { lowestTHz, slots, links: [...fibres].map(([id, ways]) => ({ id, fibres: ways.map((fibre) => ({ ...fibre, usedSlots: d3.sum(fibre.ranges, (range) => range.slots) })) })) };
}

/** @type {{network: Network & {directed: boolean}, plan: Plan}} */
const { network, plan } = JSON.parse(document.getElementById('data')?.textContent ?? '');
new Board({
  status: undefined,
  tools: [],
  side: [panel('plan', 'Plan', [], h('div', { class: 'body' }, planFacts(plan), plan.front && frontChart(plan.front),
    plan.materials.length > 0 && h('details', { id: 'materials' }, h('summary', {}, 'Bill of materials'),
      h('div', { class: 'scrolls', tabindex: 0 }, figures('Bill of materials', MATERIALS, plan.materials, number)))))],
  actions: () => [],
}).show({
  network: { ...network, profile: plan.profile, links: [...d3.group(network.links, (link) => link.id).values()].map(([out]) => out) },
  spectrum: spectrumOf(network, plan),
  connections: connectionsOf(plan),
});
