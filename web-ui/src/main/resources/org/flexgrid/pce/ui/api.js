/** @import {Selection, Where} from './types.js' */

// Absolute, since fetch refuses an address that inherits a login from the page's.
export const PCE = `${location.origin}${location.pathname.replace(/\/ui\/[^/]*$/, '/v1')}`;
export const EMULATOR = PCE.replace(/flexgrid\/v1$/, 'flexgrid-emulator/v1');

const SILENCE_MILLIS = 10_000;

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
    signal: method === 'GET' ? AbortSignal.timeout(SILENCE_MILLIS) : undefined,
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok || answer.code >= 400) {
    throw new Refusal({ code: response.status, ...answer });
  }
  return answer;
}

/** @param {Selection} selection */
export function pathOf({ kind, id }) {
  return `${PCE}/${kind}s/${encodeURIComponent(id)}`;
}

/**
 * Reads server-sent events until the stream ends, falls silent or is aborted. EventSource would hide the heartbeats and the refusals.
 * @param {string} address
 * @param {AbortController} abort
 * @param {(kind: string, data: any) => void} hear A heartbeat has the empty kind.
 */
export async function listen(address, abort, hear) {
  let silence = setTimeout(() => abort.abort(), SILENCE_MILLIS);
  try {
    const response = await fetch(address, { headers: { Accept: 'text/event-stream', Prefer: 'code-in-body' }, cache: 'no-store', signal: abort.signal });
    if (!response.body || !response.headers.get('Content-Type')?.startsWith('text/event-stream')) {
      throw new Refusal({ code: response.status, ...await response.json().catch(() => ({})) });
    }
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let part = await reader.read(), rest = ''; !part.done; part = await reader.read()) {
      clearTimeout(silence);
      silence = setTimeout(() => abort.abort(), SILENCE_MILLIS);
      const messages = (rest + part.value).split('\n\n');
      rest = messages.pop() ?? '';
      for (const lines of messages.map((message) => message.split('\n'))) {
        const [kind, data] = ['event: ', 'data: '].map((start) => lines.find((line) => line.startsWith(start))?.slice(start.length));
        hear(kind ?? (data ? 'message' : ''), data && JSON.parse(data));
      }
    }
  } finally {
    clearTimeout(silence);
  }
}

/** @param {unknown} error */
export function explain(error) {
  return error instanceof Refusal ? error.message : 'The controller did not answer. Look at the list before you try again.';
}
