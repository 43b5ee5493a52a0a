/** @import {Connection, Scene, Selection} from './types.js' */
/** @import {Child} from './dom.js' */
import { h } from './dom.js';
import { linksTo, linkTo } from './links.js';
import { carriedBy, displacedFrom } from './scene.js';
import { badge, count, total } from './words.js';

const MOST_NAMED = 8;

/**
 * @param {'error' | 'warning'} severity
 * @param {Child[]} children
 */
function alarm(severity, ...children) {
  return h('li', { class: `notice ${severity}` }, ...children);
}

/** @param {Connection[]} connections */
function named(connections) {
  return linksTo(connections.map((connection) => connection.id), MOST_NAMED);
}

/**
 * @param {Connection[]} connections
 * @param {string} state
 */
function inState(connections, state) {
  return connections.filter((connection) => connection.state === state && !['MOVING', 'REMOVING'].includes(connection.reason ?? ''));
}

/**
 * Why they have no new route.
 * @param {Connection[]} dark
 */
function reasons(dark) {
  const why = (/** @type {Connection} */ connection) => (connection.pinned ? 'Pinned' : connection.notRestored?.reason ?? (connection.reason === 'LINK_DOWN' ? 'Not yet restored' : connection.reason));
  return [...d3.group(dark, why)].map(([reason, some]) => h('span', { class: 'hint' }, ` ${reason}: ${some.length}.`));
}

/**
 * What a cut has hit, and what has become of that.
 * @param {Scene} scene
 * @param {Selection} link
 */
function cut({ connections }, link) {
  const [on, away] = [carriedBy(connections, link), displacedFrom(connections, link)];
  const hit = [...on, ...away];
  const [dark, degraded] = ['DOWN', 'DEGRADED'].map((state) => inState(hit, state).length);
  const restored = away.filter((connection) => connection.state === 'UP').length;
  return alarm('error', badge('DOWN'), ' The link ', linkTo(link), ' is cut. ', hit.length === 0 ? 'No connection is at home on it.' : h('span', {},
    `It hit ${count(hit.length, 'connection')} (${total(hit)}): ${restored} restored, `, degraded > 0 && `${degraded} on protection, `, h('b', {}, `${dark || 'none'} still dark`), '.'));
}

/**
 * Each is worked out from the network as it is, so it stays until its cause has gone, also across a reload.
 * @param {Scene} scene
 */
export function alarms(scene) {
  const { network, connections } = scene;
  const [dark, degraded] = ['DOWN', 'DEGRADED'].map((state) => inState(connections, state));
  const stranded = connections.filter((connection) => connection.notReverted);
  const drained = [...network.links.map((link) => ({ ...link, kind: /** @type {const} */ ('link') })),
    ...network.nodes.map((node) => ({ ...node, kind: /** @type {const} */ ('node') }))].filter((place) => place.drained);
  const items = [
    dark.length > 0 && alarm('error', badge('DOWN'), ' ', h('b', {}, `${count(dark.length, 'connection')} dark`), ` (${total(dark)}): `, named(dark), '.', ...reasons(dark)),
    ...network.links.filter((link) => link.state === 'DOWN').map(({ id }) => cut(scene, { kind: 'link', id })),
    ...network.nodes.filter((node) => node.available === false).map(({ id }) => alarm('error', badge('OFFLINE'), ' The node ', linkTo({ kind: 'node', id }), ' is out of contact.')),
    degraded.length > 0 && alarm('warning', badge('DEGRADED'), ` ${count(degraded.length, 'connection')} lit on protection alone: `, named(degraded)),
    stranded.length > 0 && alarm('warning', badge('OFF HOME'), ` ${count(stranded.length, 'connection')} could not go back home: `, named(stranded)),
    ...drained.map((place) => alarm('warning', badge('DRAINED'), ` The ${place.kind} `, linkTo(place), ` takes no new connection, and still has ${count(carriedBy(connections, place).length, 'connection')}.`)),
  ].filter(Boolean);
  return items.length > 0 && h('ul', { id: 'alarms', 'aria-label': 'Alarms' }, ...items);
}
