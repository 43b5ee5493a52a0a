/** @import {Link, Marks, Preview, Scene, Select} from './types.js' */
/** @import {Point} from './layout.js' */
import { button, h, panel, redraw, rove, s } from './dom.js';
import { placeLabels, positions } from './layout.js';
import { fullness } from './scene.js';

const USE_STEPS = [0, 0.25, 0.5, 0.75];
const PARALLEL_GAP = 16;
const MOST_EXPLAINED = 3;
const LONGEST_LABEL = 22;

/**
 * @param {string} kind
 * @param {string} label
 */
function key(kind, label) {
  return h('li', {}, s('svg', { width: 22, height: 12, 'aria-hidden': 'true' }, s('path', { class: kind, d: 'M1 6H21' })), label);
}

/** @param {Point} centre */
function cross([x, y]) {
  return `M${x - 4} ${y - 4}l8 8m0-8l-8 8`;
}

/** The nodes and links, with zoom and pan. A link's colour and width both show its use. */
export class MapView {
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Map<string, Point>} */
  #places = new Map();
  /** @type {Map<string, Point>} */
  #points = new Map();
  /** @type {Map<string, {path: string, middle: Point}>} */
  #curves = new Map();
  /** @type {[Marks, Preview] | undefined} */
  #shown;
  #shape = '';
  #transform = d3.zoomIdentity;
  #under = s('g');
  #links = s('g', { role: 'group', 'aria-label': 'Links' });
  #over = s('g', { class: 'overlay' });
  #nodes = s('g', { role: 'group', 'aria-label': 'Nodes' });
  #cuts = s('g', { class: 'overlay' });
  #svg = s('svg', { class: 'canvas' }, this.#under, this.#links, this.#over, this.#nodes, this.#cuts);
  #select;

  /** @param {Select} select */
  constructor(select) {
    this.#select = select;
    /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */
    const zoom = d3.zoom();
    const canvas = d3.select(this.#svg).call(zoom.scaleExtent([0.5, 64]).clickDistance(4).on('zoom', (event) => {
      this.#transform = event.transform;
      this.draw();
    }));
    [this.#links, this.#nodes].forEach(rove);
    this.#svg.addEventListener('click', (event) => event.target === this.#svg && select(undefined));
    this.#nodes.addEventListener('focusin', (event) => {
      const [x, y] = this.#points.get(/** @type {Element} */ (event.target).getAttribute('data-node') ?? '') ?? [0, 0];
      if (x < 0 || y < 0 || x > this.#svg.clientWidth || y > this.#svg.clientHeight) {
        zoom.translateTo(canvas, ...this.#transform.invert([x, y]));
      }
    });
    this.element = panel('map', 'Map', [
      button('+', () => zoom.scaleBy(canvas, 1.5), { 'aria-label': 'Zoom in' }),
      button('−', () => zoom.scaleBy(canvas, 1 / 1.5), { 'aria-label': 'Zoom out' }),
      button('Fit', () => zoom.transform(canvas, d3.zoomIdentity)),
    ], h('div', { class: 'figure' }, this.#svg), h('ul', { class: 'legend' },
      ...['unused', '< 25%', '< 50%', '< 75%', '≥ 75%'].map((label, step) => key(`fibre use-${step}`, label)), key('fibre cut', '✕ down')));
  }

  /** @param {Scene} scene */
  show(scene) {
    const { nodes, links } = scene.network;
    const shape = JSON.stringify([nodes.map((node) => [node.id, node.latitude, node.longitude]), links.map((link) => link.id)]);
    if (shape !== this.#shape) {
      this.#places = positions(scene.network);
      this.#shape = shape;
    }
    this.#scene = scene;
    this.draw();
  }

  draw() {
    if (!this.#scene) {
      return;
    }
    const { width, height } = this.#svg.getBoundingClientRect();
    this.#fit(width, height);
    this.#drawLinks(this.#scene);
    this.#drawNodes(this.#scene, width, height);
    if (this.#shown) {
      this.mark(...this.#shown);
    }
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  #fit(width, height) {
    const [[left = 0, right = 0], [top = 0, bottom = 0]] = [0, 1].map((axis) => d3.extent(this.#places.values(), (point) => point[axis]));
    const across = Math.max(1, width - 130) / Math.max(1e-9, right - left);
    const down = Math.max(1, height - 56) / Math.max(1e-9, bottom - top);
    // A little stretching gives the labels room, and keeps the shape known.
    const [scaleX, scaleY] = [Math.min(across, 1.5 * down), Math.min(down, 1.5 * across)];
    this.#points = new Map([...this.#places].map(([id, [x, y]]) =>
      [id, this.#transform.apply([width / 2 + (x - (left + right) / 2) * scaleX, height / 2 + (y - (top + bottom) / 2) * scaleY])]));
  }

  /** @param {string} node */
  #at(node) {
    return this.#points.get(node) ?? /** @type {Point} */ ([0, 0]);
  }

  /** @param {Scene} scene */
  #drawLinks(scene) {
    const ends = (/** @type {Link} */ link) => [link.source, link.target].sort();
    for (const parallel of d3.group(scene.network.links, (link) => JSON.stringify(ends(link))).values()) {
      parallel.forEach((link, index) => {
        const [[x, y], [u, v]] = ends(link).map((node) => this.#at(node));
        const bend = (index - (parallel.length - 1) / 2) * PARALLEL_GAP / (Math.hypot(u - x, v - y) || 1);
        /** @type {(times: number) => Point} */
        const off = (times) => [(x + u) / 2 - times * bend * (v - y), (y + v) / 2 + times * bend * (u - x)];
        this.#curves.set(link.id, { path: `M${x} ${y}Q${off(2)} ${u} ${v}`, middle: off(1) });
      });
    }
    const shares = fullness(scene.spectrum);
    redraw(this.#links, ...scene.network.links.map((link, index) => {
      const { path, middle } = this.#curves.get(link.id) ?? { path: '', middle: [0, 0] };
      const share = shares.get(link.id) ?? 0;
      const state = link.state ?? 'UP';
      const isCut = state !== 'UP' && state !== 'UNCONFIRMED';
      return s('g', { class: 'link', role: 'button', tabindex: index ? -1 : 0, 'data-key': link.id, click: () => this.#select({ kind: 'link', id: link.id }) },
        s('title', {}, `${link.id}: ${state === 'UP' ? '' : `${state}, `}${link.drained ? 'drained, ' : ''}${Math.round(100 * share)}% in use`),
        s('path', { class: 'target', d: path }),
        s('path', { class: isCut ? 'fibre cut' : `fibre use-${share ? d3.bisectRight(USE_STEPS, share) : 0}`, d: path }),
        link.drained && !isCut && s('text', { class: 'drained', x: middle[0], y: middle[1] + 5 }, '⊘'),
        isCut && s('path', { class: 'fault', d: cross(middle) }));
    }));
    // Above the labels, which would hide a short link.
    redraw(this.#cuts, ...scene.network.links.filter((link) => link.state === 'DOWN').flatMap((link) => this.#curves.get(link.id) ?? []).flatMap(({ middle }) =>
      [s('circle', { class: 'alarm', cx: middle[0], cy: middle[1], r: 10 }), s('path', { class: 'alarm', d: cross(middle) })]));
  }

  /**
   * @param {Scene} scene
   * @param {number} width
   * @param {number} height
   */
  #drawNodes({ network }, width, height) {
    const texts = network.nodes.map(({ id }) => (id.length > LONGEST_LABEL ? `${id.slice(0, LONGEST_LABEL - 1)}…` : id));
    const labels = placeLabels(network.nodes.map(({ id }, index) => ({ text: texts[index], at: this.#at(id) })),
      network.links.map((link) => [this.#at(link.source), this.#at(link.target)]), width, height);
    redraw(this.#nodes, ...network.nodes.map((node, index) => {
      const [cx, cy] = this.#at(node.id);
      const isDead = node.available === false;
      return s('g', {
        class: isDead ? 'node dead' : 'node', role: 'button', tabindex: index ? -1 : 0, 'data-key': node.id, 'data-node': node.id,
        click: () => this.#select({ kind: 'node', id: node.id }),
      },
      s('title', {}, isDead ? `${node.id}: offline` : node.id),
      s('circle', { cx, cy, r: isDead ? 8 : 4.5 }),
      isDead && s('path', { class: 'fault', d: cross([cx, cy]) }),
      node.drained && !isDead && s('text', { class: 'drained', x: cx, y: cy + 5 }, '⊘'),
      labels[index] && s('text', labels[index], texts[index]));
    }));
  }

  /**
   * @param {Marks} marks
   * @param {Preview} preview
   */
  mark(marks, preview) {
    this.#shown = [marks, preview];
    const along = (/** @type {Iterable<string>} */ ids) => [...new Set(ids)].map((id) => this.#curves.get(id)?.path ?? '').join('');
    const rings = (/** @type {Iterable<string>} */ ids, /** @type {string} */ kind) =>
      [...new Set(ids)].map((id) => s('circle', { class: kind, cx: this.#at(id)[0], cy: this.#at(id)[1], r: 10 }));
    const blocked = preview.blocked ?? [];
    // The routes of many blocked demands would hide the map, so then only their fullest links show.
    const isCrowd = blocked.length > MOST_EXPLAINED;
    const culprits = isCrowd ? [] : [...new Set(blocked.flatMap((where) => where.links ?? []))].flatMap((id) => this.#curves.get(id) ?? []);
    redraw(this.#under, s('path', { class: 'halo', d: along(marks.links) }), ...rings(marks.nodes, 'halo'));
    redraw(this.#over,
      s('path', { class: 'proposed', d: along((preview.lightpaths ?? []).flatMap((lightpath) => lightpath.links)) }),
      s('path', { class: 'obstacle', d: along(blocked.flatMap((where) => (isCrowd ? where.links : where.route) ?? [])) }),
      ...rings(blocked.flatMap((where) => where.nodes ?? []), 'obstacle'),
      ...culprits.map(({ middle: [x, y] }) => s('text', { class: 'full', x, y: y + 4 }, 'no room')));
  }
}
