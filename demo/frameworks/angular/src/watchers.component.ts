import { Component, signal } from '@angular/core';
import { CELL_ELEMENTS } from 'cell-elements/angular';
import 'cell-elements/picker-multiple';
import { PEOPLE } from '../../shared/tasks';

@Component({
  selector: 'app-watchers',
  imports: [CELL_ELEMENTS],
  template: `
    <p>
      <cell-combo-box
        #box
        id="watchers"
        multiple
        [rows]="people"
        id-column="id"
        [values]="watchers()"
        (change)="watchers.set(box.values)"
        aria-label="Watchers"
      >
        <cell-renderer-text map-text="name" />
      </cell-combo-box>
      <button id="only-ada" (click)="watchers.set(['ada'])">Only Ada</button>
      <span id="watching">Watching: {{ watchers().join(', ') }}</span>
    </p>
  `,
})
export class Watchers {
  readonly people = PEOPLE;
  readonly watchers = signal<unknown[]>(['grace']);
}
