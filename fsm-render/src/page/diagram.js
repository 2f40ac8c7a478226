// The diagram: what is active, what was just used, and the computation graph so far.

import { byId, mark, shape } from "./dom.js";
import { INVARIANT_MARKS, invariantResults } from "./moments.js";

/**
 * The mark on a state that tells how its invariant came out.
 * @param {keyof typeof INVARIANT_MARKS} result
 * @param {string} transform
 */
export function invariantBadge(result, transform) {
  return shape("g", { class: `badge ${result}`, transform }, shape("circle", { r: 9 }), shape("text", { y: 4.3 }, INVARIANT_MARKS[result]));
}

/**
 * @param {Run} run
 * @returns {(moments: Moment[], position: number) => void}
 */
export function diagramView(run) {
  const nodes = [...byId("diagram").querySelectorAll(".node")];
  const edges = [...byId("diagram").querySelectorAll(".edge")];
  const parts = [...byId("diagram").querySelectorAll(".edge tspan")];
  const badges = shape("g", { "text-anchor": "middle" });
  byId("diagram").querySelector("svg")?.append(badges);

  /** @type {(configurations: number[]) => (number | null)[]} */
  const nodesOf = (configurations) => configurations.map((number) => run.states[run.configurations[number].state].node);

  /** @type {(node: Element, result: keyof typeof INVARIANT_MARKS) => SVGElement} */
  const badge = (node, result) => {
    const box = /** @type {SVGGraphicsElement} */ (node).getBBox();
    return invariantBadge(result, `translate(${box.x + box.width - 3},${box.y + 3})`);
  };

  return (moments, position) => {
    const moment = moments[position];
    const past = moments.slice(0, position + 1);
    const deadSoFar = past.flatMap(({ dead }) => dead);
    const partsSoFar = [...past.flatMap(({ used }) => used), ...deadSoFar];
    const nodesSoFar = [...nodesOf(past.flatMap(({ active }) => active)), deadSoFar.length > 0 ? run.deadNode : null];
    const seenParts = new Set(moment.isVerdict ? run.graph.parts : partsSoFar);
    const seenNodes = new Set(moment.isVerdict ? run.graph.nodes : nodesSoFar);
    const now = new Set(moment.used);
    const dead = new Set(moment.dead);
    const active = new Set(nodesOf(moment.isVerdict ? [] : moment.active));
    const stuck = new Set(nodesOf(moment.stuck));

    parts.forEach((part, number) => mark(part, { seen: seenParts.has(number), now: now.has(number), stuck: dead.has(number) }));
    for (const edge of edges) {
      /** @type {(name: string) => boolean} */
      const has = (name) => edge.querySelector(`tspan.${name}`) !== null;
      mark(edge, { seen: has("seen"), now: has("now"), stuck: has("stuck") });
    }
    nodes.forEach((node, number) =>
      mark(node, {
        seen: seenNodes.has(number),
        active: active.has(number),
        stuck: stuck.has(number),
        end: moment.isVerdict && run.graph.ends.includes(number),
        "cut-off": moment.isVerdict && run.graph.cutOff.includes(number),
      }),
    );
    const results = [...invariantResults(run, moment.isVerdict ? [] : moment.active)];
    badges.replaceChildren(
      ...results.flatMap(([state, result]) => {
        const node = run.states[state].node;
        return node === null ? [] : [badge(nodes[node], result)];
      }),
    );
  };
}
