import { CUSTOM_ELEMENTS_SCHEMA, Component, InjectionToken, inject, input, signal } from '@angular/core';
import type { RowSlot } from 'cell-elements';
import 'cell-elements/renderer-template';
import { PARTS } from '../../shared/notes';

const UNIT = new InjectionToken<string>('unit');

@Component({
  selector: 'app-counter',
  template: '<button (click)="count.set(count() + 1)">{{ count() }} {{ unit }} of {{ name() }}</button>',
})
export class Counter {
  readonly name = input<unknown>();
  readonly unit = inject(UNIT);
  readonly count = signal(0);
}

@Component({
  selector: '#notes',
  template: `
    <cell-tree-view
      id="parts"
      [rows]="parts"
      row-key="id"
      aria-label="Parts"
      (slots-changed)="slots.set($event.detail.slots)"
    >
      <cell-column title="Order"><cell-renderer-template slot-name="order" /></cell-column>
      @for (each of slots(); track each.slot) {
        <app-counter [slot]="each.slot" [name]="each.row['name']" />
      }
    </cell-tree-view>
  `,
  imports: [Counter],
  providers: [{ provide: UNIT, useValue: 'kg' }],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class Notes {
  readonly parts = PARTS;
  readonly slots = signal<readonly RowSlot[]>([]);
}
