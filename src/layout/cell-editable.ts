/**
 * What an element needs in order to edit a cell. When the user has finished it dispatches `editing-done` and then
 * `remove-widget`; to give up, it sets `editingCanceled` first.
 */
export interface CellEditable extends EventTarget {
  editingCanceled?: boolean;
  /** Called once the editor is in the page. `event` is what began the edit, if the user did. */
  startEditing(event: Event | null): void;
  /** Dispatches `editing-done`. Without this method, the event is dispatched for the editor. */
  editingDone?(): void;
  /** Dispatches `remove-widget`. Without this method, the event is dispatched for the editor. */
  removeWidget?(): void;
  /** @internal Takes what could not be saved, for another try. Without this method, the text becomes the editor's `value`. */
  offer?(text: string, value: unknown): void;
  /** @internal The user is about to type over the value. */
  expectText?(): void;
}

/** Ends an edit from outside, by the same steps that the editor itself would take. */
export function endEditing(editor: CellEditable, canceled: boolean): void {
  editor.editingCanceled = canceled;
  if (editor.editingDone) editor.editingDone();
  else editor.dispatchEvent(new Event('editing-done'));
  if (editor.removeWidget) editor.removeWidget();
  else editor.dispatchEvent(new Event('remove-widget'));
}
