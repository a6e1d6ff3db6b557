import { KeyMap } from '../../dom/key-map.js';
import { chooseRows } from '../../elements/view/choose-rows.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import { describeRow, type RowDetail } from '../../model/tree-model.js';
import { DESCRIBED_AT_ONCE } from '../../state/changes/change-details.js';
import { followIter } from '../../state/changes/moved-rows.js';
import { canPerform, oppositesOf, type Operation, type SetValue } from '../../state/changes/operations.js';
import type { ChangeStep } from '../../state/changes/user-changes.js';
import { columnsShownBy } from './columns-shown.js';

/** One value that undoing or redoing has set. */
export interface RevertedValue extends RowDetail {
  readonly column: string;
  readonly value: unknown;
}

const STEPS_KEPT = 200;

/** The user's changes in one view, which Ctrl+Z takes back and Ctrl+Shift+Z makes again. */
export class History {
  #done: ChangeStep[] = [];
  #undone: ChangeStep[] = [];

  constructor(private readonly context: ViewContext) {
    context.changes.on('made', (step) => this.#record(step));
    context.changes.on('failed', (step) => this.#drop(step));
    context.on('model-replaced', () => this.#done.length + this.#undone.length > 0 && this.#set([], []));
    // The keys are taken even with nothing to undo, or the browser would undo in some other field of the page.
    const keysOfControls = new KeyMap();
    const bind = (chords: string, act: () => boolean) => {
      context.bindKey(chords, () => void act());
      keysOfControls.bind(chords, () => void act());
    };
    bind('Mod+z', () => this.undo());
    bind('Mod+Shift+z Mod+y', () => this.redo());
    context.listen(context.root, 'keydown', (event) => isFromControl(event) && keysOfControls.handle(event));
  }

  get canUndo(): boolean {
    return this.#done.some(canRevert);
  }

  get canRedo(): boolean {
    return this.#undone.some(canRevert);
  }

  undo(): boolean {
    return this.context.releaseCursor() && this.#revert('undo', this.#done);
  }

  redo(): boolean {
    return this.context.releaseCursor() && this.#revert('redo', this.#undone);
  }

  /** Steps whose rows the page has since removed or overwritten are passed over. */
  #revert(cause: 'undo' | 'redo', steps: ChangeStep[]): boolean {
    const { context } = this;
    context.catchUp();
    steps.length = steps.findLastIndex(canRevert) + 1;
    const step = steps.at(-1);
    if (!step) return false;
    const opposites = oppositesOf(step.operations);
    // A value may be in a row that an earlier operation puts back.
    const bringsRows = opposites.some(({ type }) => type === 'insert');
    const planned = bringsRows ? opposites : opposites.filter(canPerform);
    const reopen = this.#noteOpenRows(planned);
    const { isMade } = context.changes.commit(cause, planned, { other: context.changes.otherIn(step), reverts: step });
    if (!isMade) return false;
    reopen();
    this.#show(planned);
    const changes = revertedValuesOf(planned);
    if (changes) context.fire(cause === 'undo' ? 'edit-undone' : 'edit-redone', changes);
    return true;
  }

  /** Returns a function that opens rows again after a move, which makes closed copies of them. */
  #noteOpenRows(planned: readonly Operation[]): () => void {
    const { context } = this;
    const { rows } = context.state;
    const expansion = planned.some(({ type }) => type === 'move') ? context.table?.expansion : undefined;
    const open = expansion?.expandedSlots.map((slot) => rows.model.sourceOf(rows.iterOf(slot))) ?? [];
    return () => {
      for (const { model, iter } of open)
        if (!model.iterIsValid(iter)) expansion?.expand(context.slotOfSource(model, iter));
    };
  }

  /** The user should see what has changed. */
  #show(operations: readonly Operation[]): void {
    const { context } = this;
    const arrived = context.changes.shownItersOf(operations.filter(({ type }) => type === 'insert' || type === 'move'));
    const value = operations.findLast((operation) => operation.type === 'set');
    if (arrived.length > 0) chooseRows(context, arrived.reverse());
    else if (value) this.#reveal(value);
  }

  #reveal({ model, iter, column }: SetValue): void {
    const { context } = this;
    const { stage, state } = context;
    const shown = stage.columns.find((each) => columnsShownBy(each, each.area.cells, state.rows.model).has(column));
    stage.reveal(context.slotOfSource(model, iter), shown);
  }

  #record(step: ChangeStep): void {
    const without = (steps: ChangeStep[]) => steps.filter((each) => each !== step.reverts);
    if (step.cause === 'undo') this.#set(without(this.#done), [...this.#undone, step]);
    else this.#set([...this.#done.slice(1 - STEPS_KEPT), step], step.cause === 'redo' ? without(this.#undone) : []);
  }

  /** What a step undid or redid is back on offer if the step cannot be saved. */
  #drop(step: ChangeStep): void {
    const [done, undone] = [this.#done, this.#undone].map((steps) => steps.filter((each) => each !== step));
    if (step.reverts) (step.cause === 'undo' ? done : undone).push(step.reverts);
    this.#set(done, undone);
  }

  #set(done: ChangeStep[], undone: ChangeStep[]): void {
    [this.#done, this.#undone] = [done, undone];
    this.context.fire('history-changed');
  }
}

/** Whether a key comes from a header, a button or the like. Text fields, and any editors of the page's, undo for themselves. */
function isFromControl(event: Event): boolean {
  const [origin] = event.composedPath() as Element[];
  const isInView = (event.target as Element).getRootNode() === event.currentTarget;
  return (isInView || origin.matches('button')) && !origin.matches(':read-write') && !isOnControl(event, '.editor');
}

function canRevert({ operations, between }: ChangeStep): boolean {
  // A row that has gone on to a third view would be in two places if it were put back.
  const hasGoneOn = ({ type, model, iter }: Operation) => type === 'insert' && iter && !followIter(model, iter);
  if (between && operations.some(hasGoneOn)) return false;
  return operations.some((operation) => oppositesOf([operation]).some(canPerform));
}

/** The detail of `edit-undone` and `edit-redone`, or `null` if no value changed. It is filled when first read. */
function revertedValuesOf(operations: readonly Operation[]): { readonly changes: RevertedValue[] } | null {
  const values = operations.filter((operation) => operation.type === 'set');
  const describe = ({ model, iter, column, after }: SetValue) => {
    const now = followIter(model, iter);
    return now ? { ...describeRow(model, now), column, value: after } : [];
  };
  let changes = values.length > DESCRIBED_AT_ONCE ? null : values.flatMap(describe);
  const detail = {
    get changes() {
      return (changes ??= values.flatMap(describe));
    },
  };
  return values.length > 0 ? detail : null;
}

declare global {
  interface HTMLElementEventMap {
    'history-changed': CustomEvent<null>;
    'edit-undone': CustomEvent<{ changes: RevertedValue[] }>;
    'edit-redone': CustomEvent<{ changes: RevertedValue[] }>;
  }
}
