/** @import {Marks, Preview, Profile, Scene, Select, Spectrum} from './types.js' */
import { choice, h, panel, redraw, rove, s } from './dom.js';
import { fullness } from './scene.js';
import { slotRange } from './words.js';

const SLOT_THZ = 0.0125;
const LABEL_WIDTH = 158;
const SHARE_WIDTH = 40;
const LONGEST_LABEL = 24;
const USES = [['connection', 'lightpath'], ['dark', 'no light'], ['reserved', 'reserved'], ['foreign', 'foreign'], ['not-offered', 'not offered']];

/**
 * @param {string} id
 * @param {string} d
 */
function pattern(id, d) {
  return s('pattern', { id: `hatch-${id}`, width: 6, height: 6, patternUnits: 'userSpaceOnUse' }, s('path', { class: `hatch ${id}`, d }));
}

/**
 * None where it has only one.
 * @param {Profile} profile
 */
function bandsOf({ bands = [], lowestTHz }) {
  return bands.length < 2 ? [] : bands.map((band) => ({ ...band, firstSlot: Math.round((band.lowestTHz - lowestTHz) / SLOT_THZ) }));
}

/** Links against frequency. A row's upper half is the fibre from the link's source. All blocks of one kind are one path, for speed. */
export class SpectrumView {
  /** @type {Scene | undefined} */
  #scene;
  /** @type {[Marks, Preview]} */
  #shown = [{ nodes: new Set(), links: new Set(), connections: new Set() }, {}];
  /** @type {Map<string, number>} */
  #rowOf = new Map();
  /** @type {Map<string, string>} */
  #blocksOf = new Map();
  #x = d3.scaleLinear();
  #rowHeight = 16;
  #range = choice('range', [['used', 'Slots in use'], ['band', 'Whole band'], ['selection', 'Around the selection']]);
  #order = choice('order', [['use', 'Fullest first'], ['network', 'As listed']]);
  /** @type {Spectrum['links']} */
  #links = [];
  /** @type {string[]} */
  #route = [];
  #bands = s('svg', { class: 'axis', height: 0 });
  #top = s('svg', { class: 'axis', height: 22 });
  #bottom = s('svg', { class: 'axis', height: 22 });
  #under = s('g');
  #rows = s('g', { role: 'group', 'aria-label': 'Links' });
  #blocks = s('g', { class: 'overlay' });
  #over = s('g', { class: 'overlay' });
  #tip = s('title');
  #svg = s('svg', { class: 'rows' }, this.#tip, s('defs', {}, pattern('reserved', 'M-1 1l2-2M0 6l6-6M5 7l2-2'), pattern('foreign', 'M1.5 0v6M4.5 0v6'),
    pattern('not-offered', 'M0 1.5h6M0 4.5h6'), pattern('dark', 'M0 0l6 6M0 6l6-6')), this.#under, this.#rows, this.#blocks, this.#over);
  #scroller = h('div', { class: 'figure scrolls' }, this.#svg);

  /** @param {Select} select */
  constructor(select) {
    rove(this.#rows);
    this.#range.setAttribute('aria-label', 'The frequencies to show');
    this.#order.setAttribute('aria-label', 'The order of the links');
    [this.#range, this.#order].forEach((control) => control.addEventListener('change', () => this.draw()));
    this.#svg.addEventListener('mousemove', (event) => {
      const range = this.#rangeAt(event);
      this.#tip.textContent = range ? `${range.connection ?? range.use}: slots ${slotRange(range)}` : '';
    });
    this.#rows.addEventListener('click', (event) => {
      const connection = event.isTrusted && this.#rangeAt(event)?.connection;
      const link = /** @type {Element} */ (event.target).closest('[data-key]')?.getAttribute('data-key') ?? '';
      select(connection ? { kind: 'connection', id: connection } : { kind: 'link', id: link });
    });
    this.element = panel('spectrum', 'Spectrum', [this.#order, this.#range], this.#bands, this.#top, this.#scroller, this.#bottom, h('ul', { class: 'legend' },
      ...[...USES, ['proposed', 'preview']].map(([use, label]) =>
        h('li', {}, s('svg', { width: 14, height: 12, 'aria-hidden': 'true' }, s('path', { class: `block ${use}`, d: 'M1 1h12v10H1z' })), label))));
  }

  /** @param {MouseEvent} event */
  #rangeAt(event) {
    const [x, y] = d3.pointer(event, this.#svg);
    const slot = this.#x.invert(x);
    const fibres = this.#links[Math.floor(y / this.#rowHeight)]?.fibres ?? [];
    return x < LABEL_WIDTH ? undefined
      : fibres[Math.floor((y / this.#rowHeight % 1) * fibres.length)]?.ranges.find((range) => range.firstSlot <= slot && slot < range.firstSlot + range.slots);
  }

  /** @param {Scene} scene */
  show(scene) {
    this.#scene = scene;
    this.draw();
  }

  /** @param {Scene} scene */
  #domain({ spectrum, connections, network }) {
    const [marks, preview] = this.#shown;
    const chosen = connections.filter((connection) => marks.connections.has(connection.id)).flatMap((connection) => connection.lightpaths);
    const isNarrowed = this.#range.value === 'selection' && chosen.length > 0;
    const ranges = isNarrowed ? chosen
      : [...spectrum.links.flatMap((link) => link.fibres).flatMap((fibre) => fibre.ranges).filter((range) => range.use !== 'not-offered'), ...preview.lightpaths ?? []];
    const first = d3.min(ranges, (range) => range.firstSlot) ?? 0;
    const bandStart = this.#range.value === 'band' ? 0 : d3.max(bandsOf(network.profile), ({ firstSlot }) => (firstSlot <= first ? firstSlot : 0)) ?? 0;
    const lowest = isNarrowed ? Math.max(0, first - 12) : bandStart;
    const highest = (d3.max(ranges, (range) => range.firstSlot + range.slots) ?? Infinity) + (isNarrowed ? 12 : 1);
    return [lowest, this.#range.value === 'band' ? spectrum.slots : Math.min(spectrum.slots, isNarrowed ? highest : 32 * Math.ceil(highest / 32))];
  }

  /**
   * @param {{firstSlot: number, slots: number}} range
   * @param {number} row
   * @param {number} from The share of the row's height at which it starts.
   * @param {number} to
   */
  #block({ firstSlot, slots }, row, from, to) {
    const [left, right] = [firstSlot, firstSlot + slots].map((slot) => this.#x(slot));
    const height = this.#rowHeight - 4;
    return right > left ? `M${left.toFixed(1)} ${row * this.#rowHeight + 2 + from * height}h${Math.max(0.6, right - left - 1).toFixed(1)}v${(to - from) * height}H${left.toFixed(1)}z` : '';
  }

  /**
   * The links of a selected connection come first, in the order of its route. A link that is cut counts as the fullest.
   * @param {Spectrum} spectrum
   * @param {Map<string, number>} shares
   */
  #sorted({ links }, shares) {
    return d3.sort(links, ({ id }) => (this.#route.includes(id) ? this.#route.indexOf(id) : this.#route.length), ({ id }) => (this.#order.value === 'use' ? -(shares.get(id) ?? 0) : 0));
  }

  draw() {
    if (!this.#scene) {
      return;
    }
    const { spectrum, connections, network } = this.#scene;
    const width = this.#scroller.clientWidth;
    this.#rowHeight = Math.max(14, Math.min(28, Math.floor(this.#scroller.clientHeight / Math.max(1, spectrum.links.length))));
    this.#x = d3.scaleLinear(this.#domain(this.#scene), [LABEL_WIDTH, Math.max(LABEL_WIDTH + 1, width - SHARE_WIDTH)]).clamp(true);
    const shares = fullness(spectrum);
    this.#links = this.#sorted(spectrum, new Map([...shares, ...network.links.filter((link) => link.state === 'DOWN').map(({ id }) => /** @type {const} */ ([id, Infinity]))]));
    this.#rowOf = new Map(this.#links.map((link, row) => [link.id, row]));
    this.#svg.setAttribute('height', String(this.#rowHeight * spectrum.links.length));
    this.#drawAxes(spectrum.lowestTHz);
    this.#drawBands(network.profile);
    this.#drawRows(new Set(network.links.filter((link) => (link.state ?? 'UP') !== 'UP').map((link) => link.id)), new Map(this.#links.map(({ id }) => [id, shares.get(id) ?? 0])), width);

    // A connection that has moved holds its old slots, unlit, until every device has dropped their rules.
    const lit = new Set(connections.flatMap((connection) => connection.lightpaths.filter((lightpath) => lightpath.state !== 'DOWN')
      .flatMap((lightpath) => lightpath.links.map((link) => `${connection.id}\n${link}`))));
    const byUse = new Map(USES.map(([use]) => [use, '']));
    this.#blocksOf = new Map();
    this.#links.forEach((link, row) => link.fibres.forEach((fibre, way) => fibre.ranges.forEach((range) => {
      const block = this.#block(range, row, way / link.fibres.length, (way + 1) / link.fibres.length);
      const use = range.connection && !lit.has(`${range.connection}\n${link.id}`) ? 'dark' : range.use;
      byUse.set(use, (byUse.get(use) ?? '') + block);
      this.#blocksOf.set(range.connection ?? '', (this.#blocksOf.get(range.connection ?? '') ?? '') + block);
    })));
    redraw(this.#blocks, ...[...byUse].map(([use, d]) => s('path', { class: `block ${use}`, d })));
    this.#drawMarks();
  }

  /**
   * @param {Set<string>} cut
   * @param {Map<string, number>} shares
   * @param {number} width
   */
  #drawRows(cut, shares, width) {
    redraw(this.#rows, ...[...shares].map(([id, share], row) => {
      const y = row * this.#rowHeight;
      const percent = `${Math.round(100 * share)}%`;
      return s('g', { class: cut.has(id) ? 'row cut' : 'row', role: 'button', tabindex: row ? -1 : 0, 'data-key': id, 'aria-label': `${id}, ${cut.has(id) ? 'down, ' : ''}${percent} in use` },
        s('rect', { class: 'track', x: LABEL_WIDTH, y: y + 2, width: Math.max(0, width - LABEL_WIDTH - SHARE_WIDTH), height: this.#rowHeight - 4 }),
        s('text', { x: LABEL_WIDTH - 6, y: y + this.#rowHeight / 2 + 4 }, s('title', {}, id), id.length > LONGEST_LABEL ? `${id.slice(0, LONGEST_LABEL - 1)}…` : id),
        s('text', { x: width - 4, y: y + this.#rowHeight / 2 + 4 }, cut.has(id) ? '✕' : percent));
    }));
  }

  /** @param {Profile} profile */
  #drawBands(profile) {
    const shown = bandsOf(profile).map(({ name, firstSlot, slots }) => ({ name, left: this.#x(firstSlot), right: this.#x(firstSlot + slots) })).filter(({ left, right }) => right > left);
    this.#bands.setAttribute('height', shown.length ? '18' : '0');
    redraw(this.#bands, ...shown.flatMap(({ name, left, right }) => [
      s('path', { class: 'band', d: `M${left} 18v-3H${right}v3` }), s('text', { class: 'band', x: (left + right) / 2, y: 12 }, `${name} band`)]));
  }

  /** @param {number} lowestTHz */
  #drawAxes(lowestTHz) {
    const ticks = Math.max(2, (this.#x.range()[1] - LABEL_WIDTH) / 70);
    const terahertz = d3.scaleLinear(this.#x.domain().map((slot) => lowestTHz + slot * SLOT_THZ), this.#x.range());
    const [upper, lower] = [s('g', { transform: 'translate(0 21)' }), s('g')];
    d3.select(upper).call(d3.axisTop(terahertz).ticks(ticks).tickSizeOuter(0));
    d3.select(lower).call(d3.axisBottom(this.#x).tickValues(this.#x.ticks(ticks).filter(Number.isInteger)).tickFormat(String).tickSizeOuter(0));
    redraw(this.#top, s('text', { class: 'unit', x: LABEL_WIDTH - 24, y: 12 }, 'THz'), upper);
    redraw(this.#bottom, s('text', { class: 'unit', x: LABEL_WIDTH - 24, y: 16 }, 'Slot'), lower);
  }

  /**
   * @param {Marks} marks
   * @param {Preview} preview
   * @param {boolean} isRoute Whether the marked links are those of one connection.
   */
  mark(marks, preview, isRoute) {
    const route = isRoute ? [...marks.links] : [];
    const isNew = [...marks.links].join() !== [...this.#shown[0].links].join();
    const rescales = this.#range.value === 'selection' || preview !== this.#shown[1] || route.join() !== this.#route.join();
    this.#route = route;
    this.#shown = [marks, preview];
    if (rescales) {
      this.draw();
    } else {
      this.#drawMarks();
    }
    const top = (d3.min(marks.links, (id) => this.#rowOf.get(id)) ?? NaN) * this.#rowHeight;
    if (isNew && (isRoute || !this.#scroller.matches(':hover')) && (top < this.#scroller.scrollTop || top > this.#scroller.scrollTop + this.#scroller.clientHeight - this.#rowHeight)) {
      this.#scroller.scrollTop = top - 2 * this.#rowHeight;
    }
  }

  #drawMarks() {
    const [marks, preview] = this.#shown;
    const stripes = (/** @type {Iterable<string>} */ ids, /** @type {string} */ kind) => [...new Set(ids)].filter((id) => this.#rowOf.has(id))
      .map((id) => s('rect', { class: kind, x: 1, y: (this.#rowOf.get(id) ?? 0) * this.#rowHeight, width: '99.5%', height: this.#rowHeight }));
    redraw(this.#under, ...stripes(marks.links, 'stripe'));
    redraw(this.#over,
      s('path', { class: 'block marked', d: [...marks.connections].map((id) => this.#blocksOf.get(id) ?? '').join('') }),
      s('path', { class: 'block proposed', d: (preview.lightpaths ?? []).flatMap((lightpath) =>
        lightpath.links.filter((id) => this.#rowOf.has(id)).map((id) => this.#block(lightpath, this.#rowOf.get(id) ?? 0, 0, 1))).join('') }),
      ...stripes((preview.blocked ?? []).flatMap((where) => where.links ?? []), 'obstacle'));
  }
}
