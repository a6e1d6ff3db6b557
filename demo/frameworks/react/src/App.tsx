import { useState } from 'react';
import { COLUMNS, PEOPLE, TASKS, lacksText, selectedIds, summarize, tasksOf, withNewTask } from '../../shared/tasks';
import { Watchers } from './Watchers';

export function App() {
  const [tasks, setTasks] = useState(TASKS);
  const [columns, setColumns] = useState(COLUMNS);
  const [showsDone, setShowsDone] = useState(true);
  const [owner, setOwner] = useState('grace');
  const [selected, setSelected] = useState<unknown[]>([]);

  return (
    <>
      <p>
        <cell-combo-box
          id="owner"
          rows={PEOPLE}
          id-column="id"
          value={owner}
          onChange={(event) => setOwner(event.currentTarget.value)}
          aria-label="Owner"
        >
          <cell-renderer-text map-text="name" />
        </cell-combo-box>
        <button id="add" onClick={() => setTasks(withNewTask(tasks, owner))}>
          Add a task for {owner}
        </button>
        <button id="me" onClick={() => setOwner('ada')}>
          Choose Ada
        </button>
        <button id="swap" onClick={() => setColumns([...columns].reverse())}>
          Swap columns
        </button>
        <label>
          <input id="shows-done" type="checkbox" checked={showsDone} onChange={() => setShowsDone(!showsDone)} />
          Check boxes
        </label>
      </p>

      <cell-tree-view
        id="tasks"
        rows={tasks}
        row-key="id"
        selection-mode="multiple"
        searchEqualFunc={lacksText}
        aria-label="Tasks"
        onrows-changed={(event) => setTasks(tasksOf(event))}
        onselection-changed={(event) => setSelected(selectedIds(event.currentTarget))}
      >
        {columns.map(({ field, title }) => (
          <cell-column key={field} title={title} expand>
            {showsDone && field === 'title' && <cell-renderer-toggle map-active="done" />}
            <cell-renderer-text map-text={field} editable expand />
          </cell-column>
        ))}
      </cell-tree-view>

      <p id="selected">Selected: {selected.join(', ')}</p>
      <p id="summary">{summarize(tasks)}</p>

      <Watchers />
    </>
  );
}
