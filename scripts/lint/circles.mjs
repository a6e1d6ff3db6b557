/** Circles of imports among `places`, each as the places along it. It finds at least one of every knot. */
export function findCircles(places, importsOf) {
  const unvisited = new Set(places);
  const trail = [];
  const circles = [];
  function visit(place) {
    if (trail.includes(place)) circles.push([...trail.slice(trail.indexOf(place)), place]);
    if (!unvisited.delete(place)) return;
    trail.push(place);
    for (const target of new Set(importsOf(place))) visit(target);
    trail.pop();
  }
  places.forEach(visit);
  return circles;
}
