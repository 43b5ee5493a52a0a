/** @import {Where} from './types.js' */

// Absolute, since fetch refuses an address that inherits a login from the page's.
export const PCE = `${location.origin}${location.pathname.replace(/\/ui\/[^/]*$/, '/v1')}`;
export const EMULATOR = PCE.replace(/flexgrid\/v1$/, 'flexgrid-emulator/v1');

/** The controller has answered, and has said no. */
export class Refusal extends Error {
  /** @param {{message?: string, code: number, where?: Where}} answer */
  constructor({ message, code, where }) {
    super(message ?? `The controller answered ${code}.`);
    this.where = where;
  }
}

/**
 * @param {string} method
 * @param {string} address
 * @param {object} [body] A file, or else JSON.
 * @returns {Promise<any>}
 */
export async function call(method, address, body) {
  const isFile = body instanceof File;
  const response = await fetch(address, {
    method,
    // A blocked demand is an answer, which the browser should not log as an error.
    headers: { Prefer: 'code-in-body', ...(body && { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' }) },
    body: isFile ? body : JSON.stringify(body),
    cache: 'no-store',
    signal: method === 'GET' ? AbortSignal.timeout(10_000) : undefined,
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok || answer.code >= 400) {
    throw new Refusal({ code: response.status, ...answer });
  }
  return answer;
}

/** @param {unknown} error */
export function explain(error) {
  return error instanceof Refusal ? error.message : 'The controller did not answer. Look at the list before you try again.';
}
