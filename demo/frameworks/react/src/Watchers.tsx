import 'cell-elements/picker-multiple';
import { useState } from 'react';
import { PEOPLE } from '../../shared/tasks';

export function Watchers() {
  const [watchers, setWatchers] = useState<unknown[]>(['grace']);

  return (
    <p>
      <cell-combo-box
        id="watchers"
        multiple
        rows={PEOPLE}
        id-column="id"
        values={watchers}
        onChange={(event) => setWatchers(event.currentTarget.values)}
        aria-label="Watchers"
      >
        <cell-renderer-text map-text="name" />
      </cell-combo-box>
      <button id="only-ada" onClick={() => setWatchers(['ada'])}>
        Only Ada
      </button>
      <span id="watching">Watching: {watchers.join(', ')}</span>
    </p>
  );
}
