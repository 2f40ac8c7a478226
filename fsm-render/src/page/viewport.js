// Pan and zoom, by dragging, pinching, the wheel and keys.

const MOST_ZOOM = 40;
const LEAST_ZOOM = 0.4;

/**
 * @param {SVGSVGElement} svg
 * @returns {{zoom: (factor: number) => void, pan: (across: number, down: number) => void, fit: () => void}}
 */
export function viewport(svg) {
  const view = svg.viewBox.baseVal;
  // A tiny diagram is given room around it, so that it is not blown up to fill the card.
  const width = Math.max(view.width, 380);
  const height = Math.max(view.height, 200);
  const whole = { x: view.x - (width - view.width) / 2, y: view.y - (height - view.height) / 2, width, height };
  const fit = () => void Object.assign(view, whole);

  /** @type {(x: number, y: number) => DOMPoint} */
  const inDiagram = (x, y) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()?.inverse());

  /** @type {(factor: number, around?: {x: number, y: number}) => void} */
  const zoom = (factor, around = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) => {
    const now = whole.width / view.width;
    const shrink = now / Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, now * factor));
    view.x = around.x - (around.x - view.x) * shrink;
    view.y = around.y - (around.y - view.y) * shrink;
    view.width *= shrink;
    view.height *= shrink;
  };

  /** @type {(across: number, down: number) => void} Both in pixels. */
  const pan = (across, down) => {
    const origin = inDiagram(0, 0);
    const moved = inDiagram(across, down);
    view.x -= moved.x - origin.x;
    view.y -= moved.y - origin.y;
  };

  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();
  svg.addEventListener("pointerdown", (event) => {
    svg.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  svg.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  svg.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const other = [...pointers.values()].find((pointer) => pointer !== before);
    if (other) {
      /** @type {(finger: PointerEvent) => number} */
      const gap = (finger) => Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY) || 1;
      zoom(gap(event) / gap(before), inDiagram(other.clientX, other.clientY));
    } else pan(event.clientX - before.clientX, event.clientY - before.clientY);
    pointers.set(event.pointerId, event);
  });
  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(Math.exp(-Math.sign(event.deltaY) * Math.min(0.2, Math.abs(event.deltaY) / 200)), inDiagram(event.clientX, event.clientY));
  });
  fit();
  return { zoom, pan, fit };
}
