import { Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import type { ChangeDetail } from 'cell-elements';
import { CELL_ELEMENTS } from 'cell-elements/angular';
import { COLUMNS, PEOPLE, TASKS, lacksText, selectedIds, summarize, withNewTask, withValue } from '../../shared/tasks';
import { Watchers } from './watchers.component';

@Component({
  selector: '#app',
  templateUrl: './app.component.html',
  imports: [FormsModule, ReactiveFormsModule, CELL_ELEMENTS, Watchers],
})
export class App {
  readonly people = PEOPLE;
  readonly lacksText = lacksText;
  readonly selectedIds = selectedIds;
  readonly summarize = summarize;

  readonly tasks = signal(TASKS);
  readonly columns = signal(COLUMNS);
  readonly showsDone = signal(true);
  readonly owner = signal('grace');
  readonly reviewer = new FormControl('linus');
  readonly selected = signal<unknown[]>([]);

  change(event: CustomEvent<ChangeDetail>, field: string) {
    event.preventDefault();
    this.tasks.update((tasks) => withValue(tasks, event.detail.row['id'], field, event.detail.value));
  }

  add() {
    this.tasks.update((tasks) => withNewTask(tasks, this.owner()));
  }

  swapColumns() {
    this.columns.update((columns) => [...columns].reverse());
  }

  skipReview() {
    this.reviewer.reset({ value: null, disabled: true });
  }
}
