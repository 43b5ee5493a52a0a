/** @import {Connection, Link, Marks, Scene, Select, Selection, Site} from './types.js' */
/** @import {Child} from './dom.js' */
import { button, facts, h, notice, panel, redraw } from './dom.js';
import { badge, count, lightpathFacts, number, size } from './words.js';

/**
 * @param {Connection} connection
 * @returns {Child[]}
 */
function describeConnection(connection) {
  const traits = [size(connection), connection.protection, connection.pinned && 'pinned'].filter(Boolean).join(', ');
  return [
    h('p', {}, badge(connection.state), ` ${connection.source} to ${connection.target}, ${traits}`),
    connection.message && notice(connection.state === 'DEGRADED' ? 'warning' : 'error', connection.message,
      connection.survivingPercent !== undefined && ` It still carries ${number(connection.survivingPercent)}%.`,
      connection.notRestored && ` Not restored: ${connection.notRestored.message}`),
    connection.unconfirmed && notice('warning', `Out of contact: ${connection.unconfirmed.join(', ')}. This is the last state that was known.`),
    ...(connection.notes ?? []).map((note) => notice('warning', note)),
    ...connection.lightpaths.map(lightpathFacts),
    connection.history && h('ol', { class: 'history', 'aria-label': 'History' }, ...[...connection.history].reverse().map((entry) =>
      h('li', {}, h('time', { datetime: entry.time, title: entry.time }, d3.timeFormat('%d %b %H:%M:%S')(new Date(entry.time))), ' ', h('b', {}, entry.event), ` ${entry.message}`))),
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
    ['State', link.state && badge(link.state)],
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
    ['State', node.available !== undefined && badge(node.available ? 'UP' : 'OFFLINE')],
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
   * @param {Marks} marks
   */
  show(scene, selection, marks) {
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
      selection.kind !== 'connection' && h('p', { class: 'hint' }, `It carries ${count(marks.connections.size, 'connection')}.`),
    ] : [h('p', { class: 'hint' }, `This ${selection.kind} is gone.`)]));
  }
}
