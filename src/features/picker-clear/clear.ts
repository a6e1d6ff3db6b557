import { css } from '../../base/css.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import './words.js';

const styles = css`
  [part~='clear'] {
    width: 26px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_dim);
  }
  [part~='clear']:hover {
    color: inherit;
  }
  /* It keeps its room, so that the box keeps its width. */
  [part~='clear']:disabled {
    visibility: hidden;
  }
  @media (pointer: coarse) {
    [part~='clear'] {
      width: 36px;
    }
  }
`;

/** Lets the user go back to no value: by a button, by Delete, or by erasing the text. */
export function clear(context: PickerContext): void {
  const { host, entry, face, popup } = context;
  const button = create('button', { part: 'clear', type: 'button', tabindex: '-1' });
  // The press must neither take the focus nor open the popup.
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', (event) => {
    // A `<label>` around the box would otherwise send the box a second click.
    event.preventDefault();
    face.control.focus({ preventScroll: true });
    popup.close();
    context.value.clear();
  });
  context.addStyles(styles);
  face.button = button;
  context.atEnd(() => (face.button = null));
  context.on('updated', () => {
    button.ariaLabel = button.title = words.clearValue;
    button.disabled = !context.value.form.isGiven || host.matches(':disabled');
  });

  context.bind('Delete Backspace', ({ key, repeat }) => {
    const isForText = entry.purpose === 'value' || entry.isSearching;
    // Backspace erases the text of a search field, or one of several values.
    const erases = key === 'Backspace' && (face.control === entry.input || context.value.isMultiple);
    if (isForText || erases) return false;
    if (!repeat) context.value.clear();
    return true;
  });
  context.atEnd(entry.on('typed', () => entry.purpose === 'overlay' && entry.text === '' && context.value.clear()));
}
