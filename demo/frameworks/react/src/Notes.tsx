import type { RowSlot } from 'cell-elements';
import 'cell-elements/renderer-template';
import { createContext, useContext, useState } from 'react';
import { PARTS } from '../../shared/notes';

const Unit = createContext('');

function Counter({ name }: { name: unknown }) {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{`${count} ${useContext(Unit)} of ${String(name)}`}</button>;
}

export function Notes() {
  const [slots, setSlots] = useState<readonly RowSlot[]>([]);
  return (
    <Unit value="kg">
      <cell-tree-view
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
      </cell-tree-view>
    </Unit>
  );
}
