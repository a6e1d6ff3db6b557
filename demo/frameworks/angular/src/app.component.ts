import { Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { CELL_ELEMENTS } from 'cell-elements/angular';
import { COLUMNS, PEOPLE, TASKS, lacksText, selectedIds, summarize, tasksOf, withNewTask } from '../../shared/tasks';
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
  readonly tasksOf = tasksOf;

  readonly tasks = signal(TASKS);
  readonly columns = signal(COLUMNS);
  readonly showsDone = signal(true);
  readonly owner = signal('grace');
  readonly reviewer = new FormControl('linus');
  readonly selected = signal<unknown[]>([]);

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
