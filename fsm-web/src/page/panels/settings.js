// Which machine of the text is shown, its kind, and the settings that arrows cannot show.

import { byId, element } from "../../../../fsm-render/src/page/dom.js";
import { attempt } from "../canvas/edits.js";
import { isDrawn, onAnswer, pickMachine, shown } from "../session.js";
import { fieldById, setChoices } from "../widgets.js";

/** @type {Record<string, (value: string) => Change>} By the ids of their fields. */
const CHANGES = {
  kind: (kind) => ({ do: "kind", kind }),
  stack: (text) => ({ do: "stack", text }),
  "accept-by": (way) => ({ do: "acceptBy", way }),
  tape: (extent) => ({ do: "tape", isOneWay: extent === "one-way" }),
};

function showSettings() {
  const { sketch } = shown;
  if (!sketch) return;
  setChoices(
    "machine-choice",
    sketch.names.map((name, index) => [String(index), name]),
  );
  fieldById("machine-choice").value = String(sketch.machine);
  byId("machine-choice").hidden = sketch.names.length < 2;
  fieldById("kind").value = sketch.kind;
  fieldById("accept-by").value = sketch.acceptBy;
  fieldById("tape").value = sketch.isOneWay ? "one-way" : "two-way";
  if (document.activeElement !== byId("stack")) fieldById("stack").value = sketch.stack;
  byId("stack-settings").hidden = sketch.kind !== "pda";
  byId("facts-box").hidden = sketch.facts.length === 0;
  byId("facts").replaceChildren(
    ...sketch.facts.slice(1).flatMap(([label, value]) => [element("dt", "", label), element("dd", "", value)]),
  );
  byId("tape").hidden = sketch.kind !== "tm";
  byId("determinism").hidden = sketch.determinism === null;
  byId("determinism").textContent = sketch.determinism;
  byId("text-pane").classList.toggle("only-view", !isDrawn());
}

onAnswer(showSettings);
for (const [id, changeFor] of Object.entries(CHANGES)) {
  // A refused change leaves its field as it was.
  byId(id).addEventListener("change", () => attempt(changeFor(fieldById(id).value)).then(showSettings));
}
byId("machine-choice").addEventListener("change", () => pickMachine(Number(fieldById("machine-choice").value)));
