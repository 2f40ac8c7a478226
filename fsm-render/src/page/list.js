// The list of the current configurations or, when one computation is followed, of its steps.

import { byId, centre, element } from "./dom.js";
import { INVARIANT_MARKS, invariantResults, spell } from "./moments.js";

const UNREAD_SHOWN = 12;
const STEPS_AROUND = 150;

/**
 * @param {boolean} isCut
 * @returns {string}
 */
function dotsIf(isCut) {
  return isCut ? "…" : "";
}

/**
 * The cells around the head.
 * @param {Run} run
 * @param {Tape} tape
 * @returns {string}
 */
function tapeText(run, { cells, head, isCut: [isCutLeft, isCutRight] }) {
  const symbols = cells.map((symbol, place) => (place === head ? `[${run.symbols[symbol]}]` : run.symbols[symbol]));
  const from = Math.max(0, head - UNREAD_SHOWN);
  const to = head + UNREAD_SHOWN;
  return dotsIf(isCutLeft || from > 0) + spell(symbols.slice(from, to)) + dotsIf(isCutRight || to < cells.length);
}

/**
 * @param {Run} run
 * @param {Configuration} configuration
 * @returns {string}
 */
function contents(run, { level, stack, tapes }) {
  if (tapes) return tapes.map((tape) => tapeText(run, tape)).join("  ");

  const end = level + UNREAD_SHOWN;
  const unread = spell(run.word.slice(level, end)) + dotsIf(end < run.wordLength);
  if (!stack) return unread;

  const [top, height] = stack;
  return `${unread}, ${spell(top.map((symbol) => run.symbols[symbol]))}${dotsIf(height > top.length)}`;
}

/**
 * The class that colours a fate's tag.
 * @param {string} fate
 * @returns {string}
 */
function fateClass(fate) {
  if (fate === "accepts") return "holds";
  return fate === "cut" ? "unknown" : "fate";
}

/**
 * @param {Run} run
 * @param {number} number
 * @param {string | null} fate
 * @param {() => void} choose
 * @returns {HTMLElement}
 */
function entry(run, number, fate, choose) {
  const configuration = run.configurations[number];
  const state = run.states[configuration.state];
  const button = element("button", "", element("b", "", state.name), " ", element("code", "", contents(run, configuration)));
  const result = invariantResults(run, [number]).get(configuration.state);
  if (result) {
    const reason = result === "unknown" ? `: ${configuration.holds}` : "";
    button.append(" ", element("span", `tag ${result}`, `${INVARIANT_MARKS[result]} ${state.invariant} ${result}${reason}`));
  }
  if (fate) button.append(" ", element("span", `tag ${fateClass(fate)}`, fate));
  button.addEventListener("click", choose);
  return element("li", "", button);
}

/**
 * @param {Run} run
 * @param {{isFollowing: () => boolean, follow: (configuration: number) => void, go: (position: number) => void}} player
 * @returns {(moments: Moment[], position: number) => void}
 */
export function listView(run, player) {
  const columns = { dfa: "unread", ndfa: "unread", pda: "unread, stack", tm: "tape" }[run.kind];

  /** @type {(moment: Moment) => HTMLElement[]} */
  const current = ({ active, stuck }) => [
    ...active.map((number) => {
      const { fate } = run.configurations[number];
      return entry(run, number, fate === "stuck" ? null : fate, () => player.follow(number));
    }),
    ...stuck.map((number) => {
      const item = entry(run, number, "just stuck", () => player.follow(number));
      item.className = "gone";
      return item;
    }),
  ];

  /** @type {(moments: Moment[], position: number) => HTMLElement[]} */
  const steps = (moments, position) =>
    moments.flatMap(({ active, rule }, place) => {
      if (Math.abs(place - position) > STEPS_AROUND) return [];
      const fate = place === moments.length - 1 ? run.configurations[active[0]].fate : null;
      const item = entry(run, active[0], fate, () => player.go(place));
      item.firstElementChild?.prepend(element("span", "by", rule ?? "start"), " ");
      if (place === position) item.firstElementChild?.setAttribute("aria-current", "step");
      return [item];
    });

  return (moments, position) => {
    const list = byId("list");
    const isFollowing = player.isFollowing();
    const hadFocus = list.contains(document.activeElement);
    const items = isFollowing ? steps(moments, position) : current(moments[position]);
    list.replaceChildren(...(items.length > 0 ? items : [element("li", "aside", "No computation is left.")]));

    byId("list-title").textContent = isFollowing ? "One computation" : `Configurations (${moments[position].active.length})`;
    byId("list-note").textContent = isFollowing ? `Rule, state, ${columns}.` : `State, ${columns}. Pick one to follow it.`;

    const chosen = list.querySelector("[aria-current]");
    centre(list, chosen);
    const focus = chosen ?? list.querySelector("button");
    if (hadFocus && focus instanceof HTMLElement) focus.focus({ preventScroll: true });
  };
}
