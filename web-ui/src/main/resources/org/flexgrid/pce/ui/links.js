/** @import {Selection} from './types.js' */
import { h } from './dom.js';

/** @type {Selection['kind'][]} */
const KINDS = ['connection', 'link', 'node'];
const MOST_SHOWN = 12;

/** @param {Selection | undefined} selection */
export function addressOf(selection) {
  return selection ? `#${new URLSearchParams({ [selection.kind]: selection.id })}` : '#';
}

/**
 * The one that the page's address names.
 * @returns {Selection | undefined}
 */
export function addressed() {
  const query = new URLSearchParams(location.hash.slice(1));
  const kind = KINDS.find((each) => query.has(each));
  return kind && { kind, id: query.get(kind) ?? '' };
}

/** @param {Selection} selection */
export function linkTo(selection) {
  return h('a', { href: addressOf(selection), 'data-key': `to ${selection.id}` }, selection.id);
}

/**
 * Links to the first of these connections, and how many more there are.
 * @param {string[]} ids
 */
export function linksTo(ids, most = MOST_SHOWN) {
  return h('span', {}, ...ids.slice(0, most).flatMap((id, index) => [index > 0 && ', ', linkTo({ kind: 'connection', id })]), ids.length > most && ` and ${ids.length - most} more`);
}
