// The word, its verdict, the explanation that points into the drawing, and the mends.

import { byId, centre, element, mark } from "../../../../fsm-render/src/page/dom.js";
import { board } from "../canvas/board.js";
import { attempt } from "../canvas/edits.js";
import { hidePreview, showPreview } from "../canvas/preview.js";
import { announce, sentence, toast } from "../messages.js";
import { ask, isDrawn, onAnswer, onInput, onSearch, replaceText, search, shown, work } from "../session.js";
import { button, fieldById, refill } from "../widgets.js";

/** The symbols to each side of a remark's place that it quotes. */
const CONTEXT = 9;
const VERDICTS = { accept: "Accepted", reject: "Rejected", halt: "Halts", undecided: "Undecided" };

const field = fieldById("word");

/** @param {string} word */
export function explain(word) {
  ask({ word });
  byId("why").scrollIntoView({ block: "nearest" });
}

/**
 * @param {HTMLElement} target
 * @param {() => void} enter
 * @param {() => void} leave A finger cannot rest on a thing, so what it touched stays pointed at.
 */
function whilePointedAt(target, enter, leave) {
  target.addEventListener("pointerenter", enter);
  target.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && leave());
  target.addEventListener("focusin", enter);
  target.addEventListener("focusout", leave);
}

/** @param {Remark | null} remark */
function lightUp(remark) {
  board.pieces.states.forEach(({ element }, index) =>
    mark(element, { pointed: remark?.nodes.includes(index) ?? false }),
  );
  const row = shown.sketch?.kind === "tm" ? null : byId("storage").querySelector(".cells");
  const cells = [...(row?.children ?? [])];
  cells.forEach((cell, index) => mark(cell, { pointed: index === remark?.position }));
  if (row) centre(row, cells[remark?.position ?? -1]);
}

/**
 * The word around a place, with that place marked.
 * @param {Why} why
 * @param {number} position
 * @returns {HTMLElement}
 */
function excerpt({ word, wordLength }, position) {
  const isAtEnd = position === wordLength;
  if (position > word.length || (position === word.length && !isAtEnd)) {
    return element("span", "excerpt", isAtEnd ? "at the end" : `at symbol ${position + 1}`);
  }
  const gap = word.some((symbol) => [...symbol].length > 1) ? " " : "";
  const before =
    (position > CONTEXT ? "…" : "") + word.slice(Math.max(0, position - CONTEXT), position).join(gap) + gap;
  const after =
    gap + word.slice(position + 1, position + 1 + CONTEXT).join(gap) + (position + 1 + CONTEXT < wordLength ? "…" : "");
  return element("code", "excerpt", before, element("mark", isAtEnd ? "at-end" : "", word[position] ?? ""), after);
}

/** @type {(remark: Remark, why: Why) => HTMLElement} */
function remarkRow(remark, why) {
  const isSamePlace = why.remarks[why.remarks.indexOf(remark) - 1]?.position === remark.position;
  const hasPlace = remark.position !== null && why.verdict !== "accept" && why.wordLength > 0;
  const row = element("li", remark.text.startsWith(" ") ? "tape" : "", element("span", "said", remark.text.trim()));
  if (hasPlace) row.prepend(excerpt(why, remark.position ?? 0));
  row.classList.toggle("same-place", hasPlace && isSamePlace);
  const stretches = remark.expression.map(({ text, role }) => element("span", role, text));
  if (stretches.length > 0) row.append(element("code", "expression", ...stretches));
  if (remark.nodes.length === 0) return row;
  row.tabIndex = 0;
  whilePointedAt(
    row,
    () => lightUp(remark),
    () => lightUp(null),
  );
  return row;
}

/** @type {(mend: Mend, look: Look) => HTMLElement} */
function mendRow(mend, look) {
  const apply = () => {
    // The mend's text would undo any edit since.
    if (look.text !== work.text) return;
    replaceText(mend.text);
    byId("diagram").focus({ preventScroll: true });
    toast("Mended. Undo takes it back.");
  };
  const title = mend.isSlip
    ? [element("b", "", "Likely slip: "), mend.title]
    : [sentence(mend.title).slice(0, -1).replace(" -> ", " → ")];
  const action = button(mend.isSlip ? "Mend" : "Apply", apply);
  action.setAttribute("aria-label", `${action.textContent}: ${mend.title}`);
  const row = element("li", "", element("span", "", ...title), action);
  whilePointedAt(row, () => look.text === work.text && showPreview(mend), hidePreview);
  return row;
}

/** @type {(nearest: Why["nearest"]) => Node[]} */
function nearestLine(nearest) {
  if (!nearest) return [];
  const { word } = nearest;
  return [
    element("span", "", sentence(nearest.sentence)),
    ...(word === null ? [] : [button("Show", () => explain(word), "quiet")]),
  ];
}

function showSearch() {
  const isOpen = shown.look?.why?.isUnsettled ?? false;
  byId("searching").hidden = !isOpen || !shown.isSearching;
  byId("search-longer").hidden = !isOpen || shown.isSearching || shown.effort === "full";
}

onAnswer((look, cause) => {
  const { why } = look;
  byId("answer").hidden = !why;
  byId("no-answer").hidden = Boolean(why);
  byId("no-answer").textContent = look.isFinished
    ? "Type a word to see what the machine does with it, and why."
    : "Words are run once the problem under the drawing is settled.";
  showSearch();
  for (const state of byId("machine").querySelectorAll(".pointed")) mark(state, { pointed: false });
  if (!why) return;

  byId("verdict").className = `verdict ${why.verdict}`;
  byId("verdict").textContent = VERDICTS[why.verdict];
  byId("summary").textContent = sentence(why.summary);
  byId("word-warnings").replaceChildren(...why.warnings.map((warning) => element("li", "", warning)));
  byId("remarks").replaceChildren(...why.remarks.map((remark) => remarkRow(remark, why)));
  byId("remarks").classList.toggle("steps", why.verdict === "accept" && isDrawn() && shown.sketch?.kind !== "tm");
  byId("expression-key").hidden = !why.remarks.some(({ expression }) =>
    expression.some(({ role }) => role === "expected" || role === "both"),
  );
  byId("rightly").hidden = !why.isRightlyRejected;
  refill(byId("nearest"), nearestLine(why.nearest), field);
  refill(
    byId("mends"),
    why.mends.map((mend) => mendRow(mend, look)),
    field,
  );
  byId("mends-box").hidden = why.mends.length === 0;
  if (cause !== "changed") announce(`${VERDICTS[why.verdict]}. ${sentence(why.summary)}`);
});
onSearch(showSearch);
onInput(() => field.value !== work.word && (field.value = work.word));

field.addEventListener("input", () => ask({ word: field.value }));
byId("empty-word").addEventListener("click", () => ask({ word: "ε" }));
byId("search-longer").addEventListener("click", () => search("full"));
byId("expect-accept").addEventListener("click", () => attempt({ do: "test", word: work.word, accept: true }));
byId("expect-reject").addEventListener("click", () => attempt({ do: "test", word: work.word, accept: false }));
