// A virtual screen reader. It follows the focus and the active descendant through the browser's accessibility tree.
const STATES = { expanded: ['collapsed', 'expanded'], selected: ['not selected', 'selected'] };
const CHECKED = { true: 'checked', false: 'not checked', mixed: 'partly checked' };

const propertyOf = (node, name) => node.properties?.find((property) => property.name === name)?.value;

/** What would be read for the place that the keyboard is in, as phrases. */
export function speak(nodes) {
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const focused = nodes.findLast((node) => propertyOf(node, 'focused')?.value);
  const activeId = propertyOf(focused, 'activedescendant')?.relatedNodes?.[0]?.backendDOMNodeId;
  const node = nodes.find(({ backendDOMNodeId }) => activeId && backendDOMNodeId === activeId) ?? focused;
  const inside = (parent) =>
    (parent.childIds ?? []).flatMap((id) => byId.get(id) ?? []).flatMap((child) => [child, ...inside(child)]);

  const texts = inside(node).filter(({ role, ignored }) => role?.value === 'StaticText' && !ignored);
  const level = propertyOf(node, 'level')?.value;
  const states = Object.entries(STATES).map(([name, phrases]) => phrases[Number(propertyOf(node, name)?.value)]);
  const boxes = [node, ...inside(node)].map((child) => CHECKED[propertyOf(child, 'checked')?.value]);
  const name = node.name?.value || texts.map((text) => text.name.value).join(' ');
  return [name, node.role.value, node.value?.value, level && `level ${level}`, ...states, ...boxes].filter(Boolean);
}
