/** @import {Connection, Marks, Scene, Selection, Spectrum} from './types.js' */

/**
 * By link, the share of what its fuller fibre offers that cannot be had.
 * @param {Spectrum} spectrum
 */
export function fullness(spectrum) {
  return new Map(spectrum.links.map((link) => [link.id, Math.max(0, ...link.fibres.map(({ usedSlots, ranges }) => {
    const absent = d3.sum(ranges, (range) => (range.use === 'not-offered' ? range.slots : 0));
    return absent < spectrum.slots ? Math.min(1, (usedSlots - absent) / (spectrum.slots - absent)) : 1;
  }))]));
}

/**
 * @param {Connection} connection
 * @param {Selection} selection
 */
function touches(connection, { kind, id }) {
  if (kind === 'connection') {
    return connection.id === id;
  }
  return kind === 'link'
    ? connection.lightpaths.some((lightpath) => lightpath.links.includes(id))
    : connection.source === id || connection.target === id || connection.lightpaths.some((lightpath) => lightpath.route.includes(id));
}

/**
 * Those whose home route has the link or the node, and which a restoration or a drain has taken off it.
 * @param {Connection[]} connections
 * @param {Selection} selection
 */
export function displacedFrom(connections, selection) {
  return connections.filter((connection) => !touches(connection, selection)
    && connection.home?.some((home) => (selection.kind === 'link' ? home.links : home.route).includes(selection.id)));
}

/**
 * @param {Connection[]} connections
 * @param {Selection} selection
 */
export function carriedBy(connections, selection) {
  return connections.filter((connection) => touches(connection, selection));
}

/**
 * What each view marks for a selection.
 * @param {Scene} scene
 * @param {Selection | undefined} selection
 * @returns {Marks}
 */
export function marksOf(scene, selection) {
  const connections = selection ? [...carriedBy(scene.connections, selection), ...displacedFrom(scene.connections, selection)] : [];
  const marks = { nodes: new Set(), links: new Set(), connections: new Set(connections.map((connection) => connection.id)) };
  if (selection?.kind === 'connection') {
    marks.nodes = new Set(connections.flatMap((connection) => [connection.source, connection.target]));
    marks.links = new Set(connections.flatMap((connection) => connection.lightpaths).flatMap((lightpath) => lightpath.links));
  } else if (selection?.kind === 'link') {
    marks.links.add(selection.id);
  } else if (selection) {
    marks.nodes.add(selection.id);
    marks.links = new Set(scene.network.links.filter((link) => link.source === selection.id || link.target === selection.id).map((link) => link.id));
  }
  return marks;
}
