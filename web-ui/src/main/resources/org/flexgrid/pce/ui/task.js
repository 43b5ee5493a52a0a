import { explain } from './api.js';
import { notice, redraw } from './dom.js';

/**
 * Runs an action: its controls are off meanwhile, and its progress or failure shows in the output.
 * @param {HTMLElement} controls
 * @param {HTMLElement} output
 * @param {string} doing
 * @param {() => Promise<void>} work
 */
export async function attempt(controls, output, doing, work) {
  if (controls.getAttribute('aria-busy') === 'true') {
    return;
  }
  controls.setAttribute('aria-busy', 'true');
  redraw(output, notice('busy', doing));
  try {
    await work();
  } catch (error) {
    redraw(output, notice('error', explain(error)));
  } finally {
    controls.removeAttribute('aria-busy');
  }
}
