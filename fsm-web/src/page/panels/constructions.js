// The menu of constructions, and the steps of the last one.

import { byId, element } from "../../../../fsm-render/src/page/dom.js";
import { slowLane } from "../engine.js";
import { banner, complain, dismiss, sentence, toast } from "../messages.js";
import { onInput, replaceText, settled, shown, subject, work } from "../session.js";
import { button } from "../widgets.js";

/** @type {{text: string, machine: number} | null} What the steps led to. */
let result = null;

function offerSteps() {
  const isShown = work.text === result?.text && work.machine === result.machine;
  byId("show-steps").hidden = !isShown || !byId("steps").hasChildNodes();
}

/** @type {(step: ConstructionStep) => HTMLElement} */
function stepItem({ title, columns, rows, lines, leftOut }) {
  /** @type {(tag: string, cells: string[]) => HTMLElement} */
  const row = (tag, cells) => element("tr", "", ...cells.map((cell) => element(cell === "" ? "td" : tag, "", cell)));
  const table =
    rows.length > 0 ? [element("table", "", row("th", columns), ...rows.map((cells) => row("td", cells)))] : [];
  const text = lines.length > 0 ? [element("pre", "", lines.join("\n"))] : [];
  const rest = leftOut > 0 ? [element("p", "aside", `… and ${leftOut} more`)] : [];
  return element("li", "", element("p", "", title), ...table, ...text, ...rest);
}

/** @type {(keyword: string, title: string) => Promise<void>} */
async function construct(keyword, title) {
  await settled();
  const { id, text } = work;
  slowLane.stop();
  /** @type {Made | null} */
  const made = await slowLane.ask({ job: "make", ...subject(), construction: keyword });
  if (!made || work.id !== id || work.text !== text)
    return toast("The construction was dropped, since you went on editing.");

  result = { text: made.text, machine: work.machine };
  byId("steps-title").textContent = title;
  byId("steps").replaceChildren(...made.steps.map(stepItem));
  if (made.text !== text) replaceText(made.text, "opened");
  offerSteps();
  toast(made.text === text ? "The result is the same as this machine." : "Made. Undo takes it back.");
  if (made.notices.length > 0) banner("made", made.notices.map(sentence));
  else dismiss("made");
}

function fillMenu() {
  const all = shown.sketch?.constructions ?? [];
  /** @type {(choice: Outline["constructions"][number]) => HTMLElement} One that does not apply says why when it is chosen. */
  const entry = ({ keyword, title, applies }) =>
    button(title, () => construct(keyword, title).catch(complain), applies ? "" : "aside");
  const binary = all.filter(({ takesReference }) => takesReference);
  byId("construct-menu").replaceChildren(
    ...all.filter((choice) => !binary.includes(choice)).map(entry),
    element("p", "", "With the reference"),
    ...binary.map(entry),
  );
}

byId("construct-menu").addEventListener(
  "beforetoggle",
  (event) => /** @type {ToggleEvent} */ (event).newState === "open" && fillMenu(),
);
byId("show-steps").addEventListener("click", () => /** @type {HTMLDialogElement} */ (byId("steps-dialog")).showModal());
onInput(offerSteps);
