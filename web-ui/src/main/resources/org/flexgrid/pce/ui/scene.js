/** @import {Connection, Marks, Scene, Selection, Spectrum} from './types.js' */

/**
 * By link, the share of its fuller fibre that cannot be had.
 * @param {Spectrum} spectrum
 */
export function fullness(spectrum) {
  return new Map(spectrum.links.map((link) => [link.id, Math.max(0, ...link.fibres.map((fibre) => fibre.usedSlots)) / spectrum.slots]));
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
 * What each view marks for a selection.
 * @param {Scene} scene
 * @param {Selection | undefined} selection
 * @returns {Marks}
 */
export function marksOf(scene, selection) {
  const connections = selection ? scene.connections.filter((connection) => touches(connection, selection)) : [];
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

/**
 * With no noise model, a lightpath's margin is the reach that its mode has left.
 * @param {Scene} scene
 */
export function noteSpareReach({ network: { profile, links }, connections }) {
  const reach = new Map(profile.modes.map((mode) => [mode.name, mode.reachKm]));
  // A lightpath states its length one way, and the other may be longer by this much.
  const skew = new Map(links.map(({ id, distance = 0, distanceBack = distance }) => [id, Math.abs(distanceBack - distance)]));
  for (const lightpath of connections.flatMap((connection) => connection.lightpaths)) {
    const { mode = '', km = NaN, accessKm = 0, route } = lightpath;
    const spare = (reach.get(mode) ?? NaN) - km - d3.sum(lightpath.links, (id) => skew.get(id)) - accessKm
      - (profile.nodePenaltyKm ?? 0) * (route.length - 2);
    lightpath.spareKm = profile.noise || Number.isNaN(spare) ? undefined : Math.max(0, Math.floor(spare));
  }
}
