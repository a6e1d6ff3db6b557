import { Emitter } from '../../base/emitter.js';
import type { ColumnRef } from '../../model/columns.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';
import { UserChanges } from '../../state/changes/user-changes.js';
import type { SelectionMode } from '../../state/row-selection.js';
import type { TreeSelection } from '../../state/tree-selection.js';
import type { StageColumn } from '../../state/view-column.js';
import type { Stage } from '../../viewport/stage.js';
import type { HostElement } from '../shared/cell-element.js';
import type { ModelSource } from '../shared/model-source.js';
import type { Table } from '../tree-view/table.js';
import type { SearchEqualFunc } from './feature-apis.js';
import type { Input } from './input.js';
import { ViewStatus } from './status.js';

/** The properties of a view that features go by. */
export interface ViewSettings {
  readonly rowKey: string | null;
  readonly selectionMode: SelectionMode;
  readonly activateOnSingleClick: boolean;
  reorderable: boolean;
  readonly fitContent: boolean;
  readonly pageStyles: boolean;
  readonly allowInsert: boolean;
  readonly allowDelete: boolean;
  readonly tooltipColumn: ColumnRef;
  readonly enableSearch: boolean;
  readonly searchColumn: ColumnRef;
  readonly searchEqualFunc: SearchEqualFunc | null;
  readonly searchEntry: HTMLInputElement | null;
}

export interface ViewSignals {
  /** The view has entered a page. `signal` aborts when it leaves, or when the feature is removed. */
  connected: [signal: AbortSignal];
  /** The view shows another model. */
  'model-replaced': [];
  /** A property of the view has another value. */
  'setting-changed': [name: string];
  /** The view is taking in the page's changes, before a call, an input or a frame. Rows may be changed here. */
  'catching-up': [];
  /** A frame that is more than a scroll begins. */
  preparing: [];
  /** The rows in view are in the DOM. */
  drawn: [];
  /** The page is being laid out for print, or for the screen again. A frame follows at once. */
  printing: [isPrinting: boolean];
}

/** What a feature keeps in the view's saved state. */
export interface SavedPart {
  /** Plain JSON, or `undefined` for nothing. */
  save(): unknown;
  /** Gets what `save` gave, or `undefined` if the state has nothing under the key. */
  restore(saved: unknown): void;
}

/** @internal What the core asks of the element around it. */
export interface CoreOwner extends HostElement, ViewSettings {
  readonly input: Input;
  readonly selection: TreeSelection;
  readonly source: ModelSource;
  /** The names that GTK gives the signals of this kind of view. */
  readonly eventNames: Readonly<Record<'activated' | 'activateCursor' | 'selectCursor' | 'toggleCursor', string>>;
  catchUp(): void;
  flush(): void;
}

/** @internal What all the features of one view share. Each sees it through a `ViewContext` of its own. */
export class ViewCore extends Emitter<ViewSignals> {
  readonly savedParts = new Map<string, SavedPart>();
  /** It is `null` while the view is out of the page. */
  connection: AbortSignal | null = null;
  /** True while a press is giving the view the focus, which then must not pick a row of its own. */
  isPressing = false;
  readonly status: ViewStatus;
  readonly changes: UserChanges;

  constructor(
    readonly owner: CoreOwner,
    readonly stage: Stage,
    readonly table: Table | null,
  ) {
    super();
    this.status = new ViewStatus(stage, owner);
    this.changes = new UserChanges({
      get model() {
        return owner.source.value;
      },
      fire: (type, detail, cancelable) => owner.fire(type, detail, cancelable),
      notify: (message) => this.status.notify(message),
    });
    stage.on('drawn', () => this.emit('drawn'));
  }

  send<Name extends keyof ViewSignals>(name: Name, ...args: ViewSignals[Name]): void {
    this.emit(name, ...args);
  }

  /** A row as events describe it. In a table they name the column too. */
  describe(slot: Slot, column: StageColumn | null = null): RowDetail {
    const detail = this.stage.state.rows.describe(slot);
    return this.table ? Object.assign(detail, { column: this.table.columnOf(column) }) : detail;
  }

  activate(slot: Slot, column: StageColumn | null): void {
    if (slot !== NONE && !this.stage.state.rows.isGroup(slot))
      this.owner.fire(this.owner.eventNames.activated, this.describe(slot, column));
  }
}
