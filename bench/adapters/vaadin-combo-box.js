// All items in memory, with its built-in substring filter.
import '@vaadin/combo-box';

let combo;

export function mountCombo(host, items) {
  combo = Object.assign(document.createElement('vaadin-combo-box'), {
    itemLabelPath: 'name',
    itemValuePath: 'id',
    items,
  });
  return host.appendChild(combo).updateComplete;
}

export const open = () => combo.open();
export const focusEntry = () => combo.inputElement.focus();
