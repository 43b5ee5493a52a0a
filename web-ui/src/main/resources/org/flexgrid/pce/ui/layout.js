/** @import {Network, Site} from './types.js' */
/** @typedef {[number, number]} Point */

const LABEL_HEIGHT = 13;
const LETTER_WIDTH = 6.6;

/** @param {Site} node */
function isPlaced(node) {
  return node.latitude !== undefined && node.longitude !== undefined;
}

/**
 * Nodes stand at their coordinates. The others settle by forces, which start alike for the same network and so end alike.
 * @param {Network} network
 * @returns {Map<string, Point>} In no particular unit.
 */
export function positions(network) {
  const known = network.nodes.filter(isPlaced);
  const squeeze = Math.cos((d3.mean(known, (node) => node.latitude) ?? 0) * Math.PI / 180);
  // A network across the date line is narrower when its west is counted on from 180.
  const width = (/** @type {number} */ turn) => d3.deviation(known, (node) => ((node.longitude ?? 0) + turn) % 360) ?? 0;
  const turn = width(360) < width(180) - 1e-6 ? 360 : 180;
  /** @type {(node: Site) => Point} */
  const project = (node) => [(((node.longitude ?? 0) + turn) % 360) * squeeze, -(node.latitude ?? 0)];
  const spread = Math.hypot(...[0, 1].map((axis) => d3.deviation(known, (node) => project(node)[axis]) ?? 0));
  const centre = [0, 1].map((axis) => d3.mean(known, (node) => project(node)[axis]) ?? 0);
  const scale = 25 * Math.sqrt(network.nodes.length) / spread;
  /** @type {(d3.SimulationNodeDatum & {id: string})[]} */
  const bodies = d3.sort(network.nodes, (node) => node.id).map((node) => {
    const [x, y] = project(node).map((value, axis) => (value - centre[axis]) * scale);
    return spread > 0 && isPlaced(node) ? { id: node.id, x, y, fx: x, fy: y } : { id: node.id };
  });
  if (bodies.some((body) => body.fx === undefined)) {
    const byId = new Map(bodies.map((body, index) => [body.id, index]));
    const springs = d3.sort(network.links, (link) => link.id).map((link) => ({ source: byId.get(link.source) ?? 0, target: byId.get(link.target) ?? 0 }));
    d3.forceSimulation(bodies).stop()
      .force('links', d3.forceLink(springs).distance(30).strength(1))
      .force('charge', d3.forceManyBody().strength(spread > 0 ? -15 : -160))
      .force('x', d3.forceX().strength(0.02)).force('y', d3.forceY().strength(0.02))
      .tick(200);
  }
  return new Map(bodies.map((body) => [body.id, [body.x ?? 0, body.y ?? 0]]));
}

/**
 * Whether the line passes through the box: their bounds meet, and the box has corners on both its sides.
 * @param {[Point, Point]} line
 * @param {number[]} box
 */
function crosses([[x, y], [u, v]], [left, top, right, bottom]) {
  return Math.max(x, u) > left && Math.min(x, u) < right && Math.max(y, v) > top && Math.min(y, v) < bottom
    && Math.abs((u - x) * ((top + bottom) / 2 - y) - (v - y) * ((left + right) / 2 - x)) < (Math.abs(u - x) * (bottom - top) + Math.abs(v - y) * (right - left)) / 2;
}

/**
 * Finds each label a side of its node where it covers no node and no other label, and crosses the fewest links.
 * @param {{text: string, at: Point}[]} labels The first have the first choice.
 * @param {[Point, Point][]} lines
 * @param {number} width
 * @param {number} height
 * @returns {({x: number, y: number} | undefined)[]} The middle of each baseline; none where there is no room.
 */
export function placeLabels(labels, lines, width, height) {
  const taken = labels.map(({ at: [x, y] }) => [x - 5, y - 5, x + 5, y + 5]);
  return labels.map(({ text, at: [x, y] }) => {
    const length = text.length * LETTER_WIDTH;
    const free = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [1, 1], [-1, -1], [-1, 1]]
      .map(([dx, dy]) => {
        const gap = dx && dy ? 5 : 8;
        const left = x + dx * (gap + length / 2) - length / 2;
        const top = y + dy * (gap + LABEL_HEIGHT / 2) - LABEL_HEIGHT / 2;
        return [left, top, left + length, top + LABEL_HEIGHT];
      })
      .filter(([left, top, right, bottom]) => left >= 0 && top >= 0 && right <= width && bottom <= height
        && taken.every((other) => other[0] >= right || other[2] <= left || other[1] >= bottom || other[3] <= top));
    const box = d3.least(free, (each) => lines.filter((line) => crosses(line, each)).length);
    taken.push(...(box ? [box] : []));
    return box && { x: (box[0] + box[2]) / 2, y: box[3] - 3 };
  });
}
