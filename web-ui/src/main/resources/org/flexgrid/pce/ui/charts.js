/** @import {TradeOff} from './types.js' */
import { h, s } from './dom.js';
import { number } from './words.js';

const [WIDTH, HEIGHT] = [300, 150];

/**
 * @param {string} label
 * @param {[string, number[]]} across The axis's title and its values.
 * @param {[string, number[]]} up
 */
function frame(label, [xTitle, xs], [yTitle, ys]) {
  const extent = (/** @type {number[]} */ values) => [Math.min(...values), Math.max(...values, Math.min(...values) + 1)];
  const x = d3.scaleLinear(extent(xs), [60, WIDTH - 24]).nice(3);
  const y = d3.scaleLinear(extent(ys), [HEIGHT - 34, 20]).nice(3);
  const [bottom, left] = [s('g', { transform: `translate(0 ${HEIGHT - 28})` }), s('g', { transform: 'translate(54 0)' })];
  d3.select(bottom).call(d3.axisBottom(x).ticks(3).tickSizeOuter(0));
  d3.select(left).call(d3.axisLeft(y).ticks(3).tickSizeOuter(0));
  const svg = s('svg', { class: 'chart axis', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': label }, bottom, left,
    s('text', { class: 'unit', x: WIDTH - 2, y: HEIGHT - 1 }, xTitle), s('text', { x: 2, y: 10 }, yTitle));
  return { svg, x, y };
}

/**
 * The best plan so far against its bound.
 * @param {{seconds: number, best: number, bound: number}[]} samples
 * @param {string} unit
 */
export function progressChart(samples, unit) {
  const last = samples[samples.length - 1];
  const { svg, x, y } = frame(`Best ${number(last.best, unit)}, bound ${number(last.bound, unit)}`,
    ['seconds', [0, last.seconds]], [unit, samples.flatMap((sample) => [sample.best, sample.bound])]);
  const steps = (/** @type {'best' | 'bound'} */ key) => `M${x(0)} ${y(samples[0][key])}${samples.map((sample) => `H${x(sample.seconds)}V${y(sample[key])}`).join('')}`;
  svg.append(s('path', { class: 'bound', d: steps('bound') }), s('path', { class: 'best', d: steps('best') }),
    s('text', { class: 'unit', x: WIDTH - 2, y: 10 }, `— best ${number(last.best)}   ┄ bound ${number(last.bound)}`));
  return svg;
}

/**
 * The three objectives: two on the axes, and slots x km as the size of a dot.
 * @param {TradeOff[]} front
 */
export function frontChart(front) {
  const { svg, x, y } = frame('The Pareto front', ['total km', front.map((point) => point.km)], ['slots', front.map((point) => point.spectrumSlots)]);
  const radius = d3.scaleSqrt(/** @type {number[]} */ (d3.extent(front, (point) => point.slotKm)), [2.5, 6]);
  svg.append(...front.map((point) => s('circle', { class: point.chosen ? 'chosen' : 'other', cx: x(point.km), cy: y(point.spectrumSlots), r: radius(point.slotKm) },
    s('title', {}, `${number(point.km, 'km')}, ${point.spectrumSlots} slots, ${number(point.slotKm)} slots × km`))));
  return h('figure', { id: 'front' }, svg, h('figcaption', { class: 'hint' }, 'The Pareto front. The filled dot is this plan; a larger dot has more slots × km.'));
}
