// The paper's control view: the states on a circle, a dashed line from where the machine was to the centre, and an
// arrow from there to where it is.

import { invariantBadge } from "./diagram.js";
import { byId, mark, shape } from "./dom.js";
import { invariantResults } from "./moments.js";

// Lengths are in the units of the view's own box.
const ORBIT_RADIUS = 100;
const HUB_RADIUS = 4.5;
const LARGEST_STATE_RADIUS = 19;
const STATE_GAP = 1.5;
const FINAL_RING_GAP = 3;
const ARROW_GAP = 2;
/** How far the dashed line ends beside the arrow, where a state is both previous and current. */
const LINE_OFFSET = 11;
const LARGEST_FONT = 13;
/** The font size times the number of characters that fits into a state, in radii. */
const NAME_ROOM = 2.9;
const LONGEST_NAME = 8;
/** With more states than this, only those that take part in the step are shown. */
const MOST_STATES = 24;

/**
 * @typedef {object} Involved The states that take part in a step.
 * @property {number[]} current
 * @property {number[]} previous
 * @property {number[]} stuck
 */

/**
 * @param {Run} run
 * @param {number[]} configurations
 * @returns {number[]}
 */
function statesOf(run, configurations) {
  return [...new Set(configurations.map((number) => run.configurations[number].state))];
}

/**
 * The lines between the centre and a state.
 * @param {number} state
 * @param {Involved} involved
 * @param {number} turn The state's place on the circle, from 0 to 1.
 * @param {number} radius
 * @returns {SVGElement}
 */
function spokes(state, { current, previous }, turn, radius) {
  const group = shape("g", { transform: `rotate(${360 * turn - 90})` });
  const tip = ORBIT_RADIUS - radius - ARROW_GAP;
  const isCurrent = current.includes(state);
  if (previous.includes(state)) {
    group.append(shape("path", { class: "from", d: `M0,0L${tip},${isCurrent ? LINE_OFFSET : 0}` }));
  }
  if (isCurrent) {
    group.append(shape("path", { class: "to", d: `M0,0H${tip - 9}v-4l8,4l-8,4v-4` }));
  }
  return group;
}

/**
 * @param {string} name
 * @param {number} radius
 * @returns {SVGElement}
 */
function label(name, radius) {
  const characters = [...name];
  const text = characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
  const width = Math.max(2, Math.min(LONGEST_NAME, characters.length));
  const size = Math.min(LARGEST_FONT, (NAME_ROOM * radius) / width);
  return shape("text", { y: size * 0.35, "font-size": size }, shape("title", {}, name), text);
}

/**
 * @param {Run} run
 * @param {number} state
 * @param {Involved} involved
 * @param {number} turn
 * @param {number} radius
 * @returns {SVGElement}
 */
function stateNode(run, state, { current, stuck }, turn, radius) {
  const { name, isStart, isFinal } = run.states[state];
  const x = ORBIT_RADIUS * Math.sin(2 * Math.PI * turn);
  const y = -ORBIT_RADIUS * Math.cos(2 * Math.PI * turn);
  const node = shape("g", { class: "node seen", transform: `translate(${x},${y})` });
  mark(node, { start: isStart, active: current.includes(state), stuck: stuck.includes(state) });

  if (isFinal) node.append(shape("circle", { class: "ring", r: radius }));
  node.append(shape("circle", { class: "body", r: radius - (isFinal ? FINAL_RING_GAP : 0) }), label(name, radius));
  return node;
}

/**
 * @param {Run} run
 * @returns {(moments: Moment[], position: number) => void}
 */
export function controlView(run) {
  const isCrowded = run.states.length > MOST_STATES;

  return (moments, position) => {
    const moment = moments[position];
    const involved = {
      current: statesOf(run, moment.active),
      previous: statesOf(run, moment.previous),
      stuck: statesOf(run, moment.stuck),
    };
    const moving = [...new Set([...involved.current, ...involved.previous])];
    const shown = isCrowded ? moving.slice(0, MOST_STATES).sort((a, b) => a - b) : [...run.states.keys()];
    const radius = Math.min(LARGEST_STATE_RADIUS, (ORBIT_RADIUS * Math.PI) / shown.length - STATE_GAP);
    const results = invariantResults(run, moment.active);

    const groups = shown.map((state, place) => {
      const turn = place / shown.length;
      const node = stateNode(run, state, involved, turn, radius);
      const result = results.get(state);
      if (result) node.append(invariantBadge(result, `translate(${radius * 0.8},${-radius * 0.8}) scale(0.85)`));
      return shape("g", {}, spokes(state, involved, turn, radius), node);
    });

    const orbit = shape("circle", { class: "orbit", r: ORBIT_RADIUS });
    byId("control").replaceChildren(orbit, ...groups, shape("circle", { class: "hub", r: HUB_RADIUS }));
    byId("control-note").hidden = !isCrowded;
  };
}
