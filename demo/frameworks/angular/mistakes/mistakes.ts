// Not part of the app. A test checks that Angular's compiler refuses each of these.
import { Component } from '@angular/core';
import { CELL_ELEMENTS } from 'cell-elements/angular';

@Component({
  imports: [CELL_ELEMENTS],
  template: `
    <cell-tree-view selectionMode="many" [rows]="3" [headersVisibel]="false" />
    <cell-tree-veiw />
  `,
})
export class Mistakes {}
