// Small helpers for the document. Text is only ever set as text, never as markup.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 * @returns {SVGElement}
 */
export function shape(tag, attributes, ...children) {
  const made = document.createElementNS(SVG_NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/**
 * @param {Element} target
 * @param {Record<string, boolean>} classes
 */
export function mark(target, classes) {
  for (const [name, isOn] of Object.entries(classes)) target.classList.toggle(name, isOn);
}

/**
 * Scroll a box, but not the page, so that something in it is in the middle.
 * @param {Element} box
 * @param {Element | null} inside
 */
export function centre(box, inside) {
  if (!inside) return;
  const outer = box.getBoundingClientRect();
  const inner = inside.getBoundingClientRect();
  box.scrollLeft += inner.left + inner.width / 2 - outer.left - outer.width / 2;
  box.scrollTop += inner.top + inner.height / 2 - outer.top - outer.height / 2;
}
