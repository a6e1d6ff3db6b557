import { TreePath } from '../model/tree-path.js';
import { endEditing, type CellEditable } from './cell-editable.js';
import type { CellHost } from './cell-host.js';
import type { CellFlags, CellRenderer } from './cell-renderer.js';
import type { CellTarget } from './cell-target.js';
import type { Rectangle } from './geometry.js';

/** Hears what becomes of an editor. */
interface EditorListener {
  opened(renderer: CellRenderer, editor: CellEditable, cellArea: Rectangle, path: TreePath): void;
  refused(renderer: CellRenderer, editor: CellEditable, message: string): void;
  closed(renderer: CellRenderer, editor: CellEditable): void;
}

/** Activates the cells of one area, and follows the editor that this may open until it closes. */
export class CellActivation {
  /** The cell that is being edited, and its editor. */
  open: { readonly renderer: CellRenderer; readonly editor: CellEditable } | null = null;

  constructor(private readonly listener: EditorListener) {}

  /** Returns whether the renderer did anything. Nothing can be activated while an editor is open. */
  activate(
    renderer: CellRenderer,
    target: CellTarget | null,
    event: Event | null,
    host: CellHost,
    area: Rectangle,
    flags: CellFlags,
  ): boolean {
    if (this.open) return false;
    if (!renderer.isActivatable() || renderer.getState(host, flags).includes('insensitive')) return false;
    const path = target?.reference.path ?? TreePath.root;
    renderer.target = target;
    if (renderer.mode === 'activatable') return renderer.activate(event, host, path, area, area, flags);

    const editor = renderer.startEditing(event, host, path, area, area, flags);
    if (!editor) return false;
    renderer.adoptEditor(editor, path); // In case a subclass replaced `startEditing` whole.
    this.open = { renderer, editor };
    editor.addEventListener('remove-widget', this.#removeEditor);
    this.listener.opened(renderer, editor, area, path);
    editor.startEditing(event);
    return true;
  }

  stop(canceled: boolean): void {
    if (this.open) endEditing(this.open.editor, canceled);
  }

  readonly #removeEditor = (): void => {
    if (!this.open) return;
    const { renderer, editor } = this.open;
    const rejection = renderer.takeRejection();
    if (rejection !== null && !editor.editingCanceled) {
      this.listener.refused(renderer, editor, rejection);
      return;
    }
    this.open = null;
    editor.removeEventListener('remove-widget', this.#removeEditor);
    renderer.stopEditing(editor.editingCanceled ?? false);
    this.listener.closed(renderer, editor);
  };
}
