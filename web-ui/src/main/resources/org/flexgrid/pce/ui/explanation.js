/** @import {ExplainedRoute, Explanation} from './types.js' */
import { call, explain, PCE } from './api.js';
import { button, figures, h, notice, redraw } from './dom.js';
import { number } from './words.js';

/** @type {[string, string][]} */
const BUDGET = [['Where', 'place'], ['Element', 'element'], ['km', 'km'], ['Launch dBm', 'launchDbm'], ['Loss dB', 'lossDb'], ['NF dB', 'noiseFigureDb'],
  ['OSNR dB', 'osnrDb'], ['Nonlinear SNR dB', 'nonlinearSnrDb'], ['GSNR so far', 'gsnrDb']];
/** @type {[string, string][]} */
const LINKS = [['Link', 'link'], ['km', 'km'], ['km so far', 'totalKm']];
/** @type {[string, string][]} */
const MODES = [['Band', 'band'], ['Mode', 'mode'], ['Carriers', 'carriers'], ['Slots', 'slots'], ['Cost', 'cost'], ['GSNR', 'gsnrDb'], ['Penalty', 'penaltyDb'],
  ['Limit', 'limitDb'], ['Margin', 'marginDb'], ['Spare km', 'spareKm'], ['Verdict', 'reason']];

/** @param {ExplainedRoute} route */
function describe({ route, km, modes, budget, links, mode, band, dispersionPsNm, pmdPs, pdlDb }) {
  return [
    h('h3', {}, `${route.join(' – ')}, ${number(Math.round(km), 'km')}`),
    modes.length ? figures('Modes', MODES, modes, number) : h('p', {}, 'It has no mode, so nothing judges whether its light arrives.'),
    budget && h('p', {}, `This is the worst carrier of ${mode} in a full ${band} band, in the worse direction. Ratios are in 0.1 nm. `,
      `It gathers ${number(dispersionPsNm, 'ps/nm')} of dispersion, ${number(pmdPs, 'ps')} of PMD and ${number(pdlDb, 'dB')} of PDL.`),
    budget ? figures('Noise budget', BUDGET, budget, number) : figures('Links', LINKS, links, number),
  ];
}

/**
 * Opens a connection's noise budget, with the verdict on each mode.
 * @param {string} id
 */
export async function showExplanation(id) {
  const body = h('div', { class: 'scrolls', tabindex: 0 }, notice('busy', 'Adding up the noise…'));
  const title = `Why ${id} has its mode`;
  const dialog = h('dialog', { id: 'explanation', 'aria-label': title, close: () => dialog.remove() },
    h('header', {}, h('h2', {}, title), button('Close', () => dialog.close())), body);
  document.body.append(dialog);
  dialog.showModal();
  try {
    /** @type {Explanation} */
    const { remarks, routes } = await call('GET', `${PCE}/explanations/${encodeURIComponent(id)}`);
    redraw(body, ...remarks.map((remark) => notice('warning', remark)), ...routes.flatMap(describe));
  } catch (error) {
    redraw(body, notice('error', explain(error)));
  }
}
