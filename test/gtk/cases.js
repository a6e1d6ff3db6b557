/**
 * Makes a test of each case in `<name>.jsonl`, which calls `run(testCase)`. Await it at the top level of a test file,
 * so that the tests exist before mocha starts.
 */
export async function describeCases(name, run) {
  const cases = await loadCases(name);
  describe(`${name} cases recorded from GTK`, () => {
    for (const testCase of cases) {
      it(String(testCase.id), async () => {
        await run(testCase);
      });
    }
  });
}

async function loadCases(name) {
  const response = await fetch(`/gtk-cases/${name}.jsonl`);
  if (!response.ok) throw new Error(`Could not load ${name}.jsonl: status ${response.status}.`);
  const lines = (await response.text()).split('\n');
  return lines.filter((line) => line.trim()).map((line) => JSON.parse(line));
}
