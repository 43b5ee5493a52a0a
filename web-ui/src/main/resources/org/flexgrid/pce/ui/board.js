/** @import {Preview, Scene, Selection} from './types.js' */
/** @import {Child} from './dom.js' */
import { DetailsView } from './details.js';
import { button, h, redraw } from './dom.js';
import { addressed, addressOf } from './links.js';
import { MapView } from './map.js';
import { marksOf } from './scene.js';
import { SpectrumView } from './spectrum.js';
import { TableView } from './table.js';
import { badge, count, total } from './words.js';

const THEME = 'flexgrid-theme';

/** Follows the system's theme until it is switched. A file's page may have no storage. */
function themeSwitch() {
  const root = document.documentElement.dataset;
  const isServed = location.protocol.startsWith('http');
  root.theme = (isServed && localStorage.getItem(THEME)) || (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  return button('Light / dark', () => {
    root.theme = root.theme === 'dark' ? 'light' : 'dark';
    if (isServed) {
      localStorage.setItem(THEME, root.theme);
    }
  }, { id: 'theme' });
}

/**
 * Notes the time of some drawing, layout included, where a profiler or a benchmark can read it.
 * @param {string} name
 * @param {() => void} work
 */
function timed(name, work) {
  const start = performance.now();
  work();
  document.body.getBoundingClientRect();
  performance.clearMeasures(name);
  performance.measure(name, { start });
}

/** The map, the spectrum, the table and the details, with one selection. The live page and the report both are one of these. */
export class Board {
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Selection | undefined} */
  #selection;
  /** @type {Preview} */
  #preview = {};
  #summary = h('p', { id: 'summary' });
  #map = new MapView((selection) => this.select(selection));
  #spectrum = new SpectrumView((selection) => this.select(selection));
  #table;
  #details;
  banner = h('div', { id: 'banner' });

  /** @param {{status: Child, tools: Child[], side: Child[], events?: Child, actions: (selection: Selection, scene: Scene) => Child[]}} parts */
  constructor({ status, tools, side, events, actions }) {
    this.#table = new TableView((selection) => this.select(selection), tools);
    this.#details = new DetailsView((selection) => this.select(selection), actions);
    document.body.replaceChildren(
      h('header', { id: 'top' }, h('h1', {}, 'Flexgrid PCE'), this.#summary, status, themeSwitch()), this.banner,
      h('main', {}, this.#map.element, this.#spectrum.element, h('aside', {}, ...side, this.#details.element, events), this.#table.element));
    this.#selection = addressed();
    window.addEventListener('hashchange', () => addressOf(addressed()) !== addressOf(this.#selection) && this.select(addressed()));
    [this.#map, this.#spectrum].forEach((view) => new ResizeObserver(() => requestAnimationFrame(() => view.draw())).observe(view.element));
    document.addEventListener('keydown', (event) => event.key === 'Escape' && !document.querySelector('dialog') && this.select(undefined));
  }

  /** @param {Scene} scene */
  show(scene) {
    timed('draw', () => {
      const { network, connections } = scene;
      const lit = connections.filter((connection) => connection.state !== 'BLOCKED');
      const cuts = network.links.filter((link) => link.state === 'DOWN').length;
      const away = connections.filter((connection) => connection.home).length;
      this.#scene = scene;
      redraw(this.#summary,
        h('span', {}, `${count(network.nodes.length, 'node')}, ${count(network.links.length, 'link')}`),
        cuts > 0 && h('span', { class: 'state down' }, `✕ ${count(cuts, 'link')} down`),
        h('span', {}, `${count(lit.length, 'connection')}, ${total(lit)}`),
        ...d3.sort(d3.group(connections, (connection) => connection.state), ([state]) => state).map(([state, all]) => h('span', {}, badge(state), ` ${all.length}`)),
        away > 0 && h('span', {}, badge('OFF HOME'), ` ${away}`));
      this.#map.show(scene);
      this.#spectrum.show(scene);
      this.#table.show(connections);
      this.#mark();
    });
  }

  /** @param {Selection | undefined} selection */
  select(selection) {
    this.#selection = selection;
    if (addressOf(selection) !== addressOf(addressed())) {
      location.hash = addressOf(selection);
    }
    timed('select', () => this.#mark());
  }

  /** @param {Preview} preview */
  preview(preview) {
    this.#preview = preview;
    this.#mark();
  }

  #mark() {
    if (this.#scene) {
      const marks = marksOf(this.#scene, this.#selection);
      const where = this.#selection?.kind === 'connection' && this.#scene.connections.find((connection) => connection.id === this.#selection?.id)?.where;
      const preview = where ? { blocked: [where] } : this.#preview;
      this.#map.mark(marks, preview);
      this.#spectrum.mark(marks, preview, this.#selection?.kind === 'connection');
      this.#table.mark(marks);
      this.#details.show(this.#scene, this.#selection);
    }
  }
}
