import { fixture } from '@open-wc/testing';
import { CITIES } from '../combo-box/helpers.js';

export * from '../combo-box/helpers.js';

/** The element whose shadow root has the parts of the popup. */
export const popupHost = (host) => host.shadowRoot.querySelector('[exportparts]');

/** A completion, with its input focused. */
export async function completing(attributes = '', rows = CITIES, children = '') {
  const form = await fixture(
    `<form><cell-entry-completion for="city" ${attributes}>${children}</cell-entry-completion><input id="city"><button>Send</button></form>`,
  );
  const [completion, input] = form.children;
  form.onsubmit = (event) => event.preventDefault();
  completion[Array.isArray(rows) ? 'rows' : 'model'] = rows;
  await completion.updateComplete;
  input.focus();
  return { completion, input, popup: popupHost(completion) };
}
