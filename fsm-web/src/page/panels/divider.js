// The edge between the text view and the canvas, which is dragged or moved by the arrow keys.

import { byId } from "../../../../fsm-render/src/page/dom.js";
import { recall, remember } from "../storage-area.js";

/** In percent of the window's width. */
const NARROWEST = 15;
const WIDEST = 55;
const KEY_STEP = 5;

const divider = byId("divider");
const pane = byId("text-pane");

/** @type {(pixels: number) => number} */
const asShare = (pixels) => Math.round((100 * pixels) / innerWidth);

/** @param {number} wanted */
function setShare(wanted) {
  const share = Math.min(WIDEST, Math.max(NARROWEST, wanted));
  pane.style.setProperty("--chosen-width", `${share}vw`);
  remember("text-width", share);
}

divider.addEventListener("pointerdown", (event) => {
  event.preventDefault();
  divider.setPointerCapture(event.pointerId);
});
divider.addEventListener("pointermove", (event) => {
  if (divider.hasPointerCapture(event.pointerId)) setShare(asShare(event.clientX));
});
divider.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
  if (step === undefined) return;
  event.preventDefault();
  setShare(asShare(pane.offsetWidth) + step);
});
new ResizeObserver(([{ contentRect }]) =>
  divider.setAttribute("aria-valuenow", String(asShare(contentRect.width))),
).observe(pane);

const chosen = recall("text-width");
if (typeof chosen === "number") setShare(chosen);
