import type { RowSlot } from 'cell-elements';
import type { ViewTag } from 'cell-elements/react';
import 'cell-elements/renderer-template';
import { createContext, useContext, useState } from 'react';
import { PARTS } from '../../shared/notes';

type Part = (typeof PARTS)[number];

const Parts = 'cell-tree-view' as ViewTag<Part>;
const Unit = createContext('');

function Counter({ name }: { name: string }) {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{`${count} ${useContext(Unit)} of ${name}`}</button>;
}

export function Notes() {
  const [slots, setSlots] = useState<readonly RowSlot<Part>[]>([]);
  return (
    <Unit value="kg">
      <Parts
        id="parts"
        rows={PARTS}
        row-key="id"
        aria-label="Parts"
        onslots-changed={(event) => setSlots(event.detail.slots)}
      >
        <cell-column title="Order">
          <cell-renderer-template slot-name="order" />
        </cell-column>
        {slots.map(({ slot, row }) => (
          <div key={slot} slot={slot}>
            <Counter name={row.name} />
          </div>
        ))}
      </Parts>
    </Unit>
  );
}
