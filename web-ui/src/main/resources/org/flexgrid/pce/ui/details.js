/** @import {Connection, Link, Scene, Select, Selection, Site} from './types.js' */
/** @import {Child} from './dom.js' */
import { button, facts, h, notice, panel, redraw } from './dom.js';
import { linksTo } from './links.js';
import { carriedBy, displacedFrom } from './scene.js';
import { badge, count, labels, lightpathFacts, number, size, total, when } from './words.js';

const MOST_NAMED = 200;

/**
 * @param {Connection} connection
 * @returns {Child[]}
 */
function describeConnection(connection) {
  const traits = [size(connection), connection.protection, connection.pinned && 'pinned', connection.revertive && 'revertive',
    connection.priority && `priority ${connection.priority}`].filter(Boolean).join(', ');
  return [
    h('p', {}, badge(connection.state), ` ${connection.source} to ${connection.target}, ${traits}`),
    connection.message && notice(connection.state === 'DEGRADED' ? 'warning' : 'error', connection.message,
      connection.survivingPercent !== undefined && ` It still carries ${number(connection.survivingPercent)}%.`,
      connection.notRestored && ` Not restored: ${connection.notRestored.message}`),
    connection.unconfirmed && notice('warning', `Out of contact: ${connection.unconfirmed.join(', ')}. This is the last state that was known.`),
    ...(connection.notes ?? []).map((note) => notice('warning', note)),
    connection.home && notice('warning', badge('OFF HOME'), ` Its home route is ${connection.home.map((home) => home.route.join(' – ')).join(' and ')}.`,
      connection.notReverted && ` Not reverted: ${connection.notReverted.message}`),
    facts([
      ['Via', connection.include?.join(', ')], ['Takes', Object.values(connection.leaveBy ?? {}).join(', ')], ['Avoids', connection.exclude?.join(', ')],
      ['Labels', labels(connection).join(', ')], ['Ordered over', connection.origin],
    ]),
    ...connection.lightpaths.map(lightpathFacts),
    connection.history && h('ol', { class: 'history', 'aria-label': 'History' }, ...[...connection.history].reverse().map((entry) =>
      h('li', {}, when(entry.time), ' ', h('b', {}, entry.event), entry.user && ` by ${entry.user}.`, ` ${entry.message}`))),
  ];
}

/**
 * @param {Link} link
 * @param {Scene} scene
 * @returns {Child[]}
 */
function describeLink(link, { spectrum }) {
  const fibres = spectrum.links.find((each) => each.id === link.id)?.fibres ?? [];
  return [facts([
    ['State', link.state && h('span', {}, badge(link.state), ' ', link.drained && badge('DRAINED'))],
    ['Length', link.distance === undefined ? 'unknown' : `${number(Math.round(link.distance), 'km')}${link.lengthSource ? `, from ${link.lengthSource}` : ''}`],
    ['Risk groups', link.srlgs?.join(', ')],
    ['Bands', link.bands?.join(' + ')],
    ...fibres.map((fibre) => /** @type {[string, Child]} */ ([`To ${fibre.target}`,
      `${fibre.usedSlots} of ${spectrum.slots} slots taken${fibre.widestFreeRun === undefined ? '' : `, widest free run ${fibre.widestFreeRun}`}`])),
  ])];
}

/**
 * @param {Site} node
 * @returns {Child[]}
 */
function describeNode(node) {
  /** @type {(free: number | undefined, all: number | undefined) => string} */
  const stock = (free, all) => (all ? (free === undefined ? String(all) : `${free} of ${all} free`) : '');
  return [facts([
    ['State', node.available !== undefined && h('span', {}, badge(node.available ? 'UP' : 'OFFLINE'), ' ', node.drained && badge('DRAINED'))],
    ['Device', node.device],
    ['Add/drop', stock(node.freePorts, node.addDropPorts)],
    ['Regenerators', stock(node.freeRegenerators, node.regenerators)],
    ['Centre step', (node.centerStepGHz ?? 0) > 6.25 && number(node.centerStepGHz, 'GHz')],
    ['Dialect', node.dialect],
    ['Fixed grid', node.fixedGridGHz && `${node.fixedGridGHz.join(' or ')} GHz`],
    ['Least width', node.minWidthGHz !== undefined && `${node.minWidthGHz} GHz`],
    ['Greatest width', node.maxWidthGHz !== undefined && `${node.maxWidthGHz} GHz`],
    ['Width step', node.widthStepGHz !== undefined && `${node.widthStepGHz} GHz`],
    ['Ports in groups', node.addDropGroups?.join(' + ')],
    ['Transponders', node.transponders?.join(', ')],
  ])];
}

/**
 * What a link or a node carries, what waits on it in the dark, and what has been taken off it.
 * @param {Scene} scene
 * @param {Selection} place
 * @returns {Child[]}
 */
function describeTraffic({ connections }, place) {
  const on = carriedBy(connections, place);
  const isDark = (/** @type {Connection} */ connection) => connection.lightpaths.some((lightpath) =>
    lightpath.state === 'DOWN' && (place.kind === 'link' ? lightpath.links : lightpath.route).includes(place.id));
  /** @type {[string, string, Connection[]][]} */
  const groups = [
    ['dark', 'Dark on it:', on.filter((connection) => connection.state === 'DOWN')],
    ['protected', 'Dark on it, but lit on protection:', on.filter((connection) => connection.state !== 'DOWN' && isDark(connection))],
    ['displaced', 'Displaced from it:', displacedFrom(connections, place)],
    ['carried', 'It carries', on.filter((connection) => connection.state !== 'DOWN' && !isDark(connection))],
  ];
  const filled = groups.filter(([, , some]) => some.length > 0);
  return filled.length === 0 ? [h('p', { class: 'hint' }, 'It carries no connection.')] : filled.map(([kind, title, some]) =>
    h('p', { class: kind }, h('b', {}, `${title} ${count(some.length, 'connection')}`), `, ${total(some)}. `, linksTo(some.map((connection) => connection.id), MOST_NAMED)));
}

/** All that is known of what is selected. */
export class DetailsView {
  #body = h('div', { class: 'body' });
  #clear;
  #actions;

  /**
   * @param {Select} select
   * @param {(selection: Selection, scene: Scene) => Child[]} actions
   */
  constructor(select, actions) {
    this.#actions = actions;
    this.#clear = button('Clear', () => select(undefined));
    this.element = panel('details', 'Selection', [this.#clear], this.#body);
  }

  /**
   * @param {Scene} scene
   * @param {Selection | undefined} selection
   */
  show(scene, selection) {
    this.#clear.hidden = !selection;
    if (!selection) {
      redraw(this.#body, h('p', { class: 'hint' }, 'Select a connection, a link or a node in any view. Arrow keys move within a view, and Enter selects.'));
      return;
    }
    const is = (/** @type {{id: string}} */ item) => item.id === selection.id;
    const parts = {
      connection: () => scene.connections.filter(is).flatMap(describeConnection),
      link: () => scene.network.links.filter(is).flatMap((link) => describeLink(link, scene)),
      node: () => scene.network.nodes.filter(is).flatMap(describeNode),
    }[selection.kind]();
    redraw(this.#body, h('h3', {}, selection.id), ...(parts.length ? [
      h('div', { class: 'buttons' }, ...this.#actions(selection, scene)), ...parts,
      ...(selection.kind === 'connection' ? [] : describeTraffic(scene, selection)),
    ] : [h('p', { class: 'hint' }, `This ${selection.kind} is gone.`)]));
  }
}
