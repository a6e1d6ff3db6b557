// All items in memory, with its built-in substring filter.
import '@vaadin/multi-select-combo-box';

let combo;

export function mountMultiple(host, items) {
  combo = Object.assign(document.createElement('vaadin-multi-select-combo-box'), {
    itemLabelPath: 'name',
    itemValuePath: 'id',
    itemIdPath: 'id',
    items,
  });
  return host.appendChild(combo).updateComplete;
}

export const open = () => (combo.opened = true);
export const focusEntry = () => combo.inputElement.focus();
