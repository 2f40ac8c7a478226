// The position in the run, and the buttons and keys that move it.

import { controlView } from "./control.js";
import { diagramView } from "./diagram.js";
import { byId, element } from "./dom.js";
import { listView } from "./list.js";
import { allMoments, followedMoments, narrate } from "./moments.js";
import { storageView } from "./storage.js";
import { viewport } from "./viewport.js";

const PAN_STEP = 60;
const ZOOM_STEP = 1.3;

/** @type {Run} */
const played = JSON.parse(byId("run").textContent ?? "");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
const everything = allMoments(played);
let timeline = everything;
let now = 0;
/** @type {number | undefined} */
let timer;

const isFollowing = () => timeline !== everything;
const views = [diagramView(played), controlView(played), storageView(played), listView(played, { isFollowing, follow, go })];

/** @param {number} position */
function show(position) {
  const last = timeline.length - 1;
  now = Math.max(0, Math.min(last, position));
  const { isVerdict } = timeline[now];
  views.forEach((view) => view(timeline, now));
  const count = isVerdict ? "verdict" : `${now} / ${isFollowing() ? last : last - 1}`;
  const sentence = isVerdict ? (byId("summary").textContent ?? "") : narrate(played, timeline[now]);
  Object.assign(slider, { max: last, value: now });
  slider.setAttribute("aria-valuetext", count);
  byId("count").textContent = count;
  byId("status").textContent = sentence;
  byId("details").hidden = !isVerdict || !byId("details").textContent;
  byId("unfollow").hidden = !isFollowing();
  document.body.classList.toggle("at-verdict", isVerdict);
  for (const id of ["start", "back"]) byId(id).setAttribute("aria-disabled", String(now === 0));
  for (const id of ["forward", "end"]) byId(id).setAttribute("aria-disabled", String(now === last));
}

/** @param {boolean} isPlaying */
function setPlaying(isPlaying) {
  clearTimeout(timer);
  const advance = () => {
    show(now + 1);
    setPlaying(now < timeline.length - 1);
  };
  timer = isPlaying ? setTimeout(advance, Number(speed.value)) : undefined;
  byId("play").setAttribute("aria-pressed", String(isPlaying));
}

/** @param {number} position */
function go(position) {
  setPlaying(false);
  show(position);
}

/** @param {number} configuration */
function follow(configuration) {
  timeline = followedMoments(played, configuration);
  go(timeline.findIndex(({ active }) => active[0] === configuration));
}

const picture = byId("diagram").querySelector("svg");
const camera = picture && viewport(picture);

/** @type {Record<string, () => void>} The ids of the buttons, and what they do. */
const actions = {
  start: () => go(0),
  back: () => go(now - 1),
  forward: () => go(now + 1),
  end: () => go(timeline.length - 1),
  play: () => {
    if (timer === undefined && now === timeline.length - 1) show(0);
    setPlaying(timer === undefined);
  },
  unfollow: () => {
    if (!isFollowing()) return;
    const { level } = timeline[now];
    timeline = everything;
    go(level);
  },
  accepting: () => played.accepted !== null && follow(played.accepted),
  failure: () => played.firstFailure !== null && follow(played.firstFailure),
  "zoom-in": () => camera?.zoom(ZOOM_STEP),
  "zoom-out": () => camera?.zoom(1 / ZOOM_STEP),
  fit: () => camera?.fit(),
};

/** @type {Record<string, string>} */
const KEYS = {
  ArrowRight: "forward",
  ArrowLeft: "back",
  PageDown: "forward",
  PageUp: "back",
  Home: "start",
  End: "end",
  " ": "play",
  p: "play",
  Escape: "unfollow",
  a: "accepting",
  f: "failure",
  "+": "zoom-in",
  "=": "zoom-in",
  "-": "zoom-out",
  0: "fit",
};

/** @type {Record<string, [number, number]>} */
const PANS = { ArrowRight: [-1, 0], ArrowLeft: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

document.addEventListener("keydown", (event) => {
  const target = event.target instanceof Element ? event.target : document.body;
  const isOwnKey = target.matches("select") || (event.key === " " && target.matches("button, summary"));
  if (event.ctrlKey || event.metaKey || event.altKey || isOwnKey) return;
  const direction = event.shiftKey ? PANS[event.key] : undefined;
  if (direction) camera?.pan(direction[0] * PAN_STEP, direction[1] * PAN_STEP);
  else if (Object.hasOwn(KEYS, event.key)) actions[KEYS[event.key]]();
  else return;
  event.preventDefault();
});
for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
slider.addEventListener("input", () => go(slider.valueAsNumber));

byId("accepting").hidden = played.accepted === null;
byId("failure").hidden = played.firstFailure === null;
byId("invariant-key").hidden = played.states.every(({ invariant }) => invariant === null);
byId("stuck-key").hidden = played.deadNode === null;
byId("cut-off-key").hidden = played.graph.cutOff.length === 0;
byId("notes").replaceChildren(...played.notes.map((note) => element("li", "", note)));
show(0);
