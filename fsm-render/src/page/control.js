// The paper's control view: the states on a circle, a dashed line from where the machine was to the centre, and an
// arrow from there to where it is.

import { invariantBadge } from "./diagram.js";
import { byId, mark, shape } from "./dom.js";
import { invariantResults } from "./moments.js";

const CIRCLE = 100;
const MOST_SEATS = 24;

/**
 * @param {Run} run
 * @returns {(moments: Moment[], position: number) => void}
 */
export function controlView(run) {
  /** @type {(configurations: number[]) => number[]} */
  const statesOf = (configurations) => [...new Set(configurations.map((number) => run.configurations[number].state))];

  return (moments, position) => {
    const moment = moments[position];
    const [current, previous] = [statesOf(moment.active), statesOf(moment.previous)];
    const isCrowded = run.states.length > MOST_SEATS;
    const involved = [...new Set([...current, ...previous])].slice(0, MOST_SEATS).sort((a, b) => a - b);
    const seated = isCrowded ? involved : [...run.states.keys()];
    const radius = Math.min(19, (CIRCLE * Math.PI) / seated.length - 1.5);
    const results = invariantResults(run, moment.active);

    const seats = seated.map((state, seat) => {
      const { name, isStart, isFinal } = run.states[state];
      const turn = shape("g", { transform: `rotate(${(360 * seat) / seated.length - 90})` });
      const tip = CIRCLE - radius - 2;
      if (previous.includes(state)) {
        // Beside the arrow, where a state is both previous and current.
        turn.append(shape("path", { class: "from", d: `M0,0L${tip},${current.includes(state) ? 11 : 0}` }));
      }
      if (current.includes(state)) turn.append(shape("path", { class: "to", d: `M0,0H${tip - 9}v-4l8,4l-8,4v-4` }));

      const angle = (2 * Math.PI * seat) / seated.length;
      const node = shape("g", { class: "node seen", transform: `translate(${CIRCLE * Math.sin(angle)},${-CIRCLE * Math.cos(angle)})` });
      mark(node, { start: isStart, active: current.includes(state), stuck: statesOf(moment.stuck).includes(state) });
      if (isFinal) node.append(shape("circle", { class: "ring", r: radius }));
      const characters = [...name];
      const text = characters.length > 8 ? `${characters.slice(0, 7).join("")}…` : name;
      const size = Math.min(13, (2.9 * radius) / Math.max(2, Math.min(8, characters.length)));
      node.append(shape("circle", { class: "body", r: radius - (isFinal ? 3 : 0) }));
      node.append(shape("text", { y: size * 0.35, "font-size": size }, shape("title", {}, name), text));
      const result = results.get(state);
      if (result) node.append(invariantBadge(result, `translate(${radius * 0.8},${-radius * 0.8}) scale(0.85)`));
      return shape("g", {}, turn, node);
    });
    byId("control").replaceChildren(shape("circle", { class: "orbit", r: CIRCLE }), ...seats, shape("circle", { class: "hub", r: 4.5 }));
    byId("control-note").hidden = !isCrowded;
  };
}
