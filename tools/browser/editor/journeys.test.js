// From an empty page to a mended, saved and reopened machine of each kind.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { BINARY } from "./driver.js";
import { BOTH, editorTest, startEditor } from "./suite.js";

const CRIMSON = "rgb(220, 20, 60)";
const NEW_FILE = { file: "new.fsm" };

const crimsonStates = (editor) =>
  editor.page.$$eval(
    "#machine .node",
    (nodes, crimson) =>
      nodes
        .filter((node) => getComputedStyle(node.querySelector(".body")).fill === crimson)
        .map((node) => node.textContent),
    CRIMSON,
  );

/** The mend is previewed, makes the word accepted, and is undone. */
async function mendAndUndo(editor, title) {
  const before = await editor.source();
  const mend = editor.page.locator("#mends li", { hasText: title });
  await mend.hover();
  await editor.page.locator("#preview .added").first().waitFor();
  assert.equal(await editor.source(), before);

  await mend.getByRole("button").click();
  await editor.settled();
  assert.equal(await editor.text("#verdict"), "Accepted");
  await editor.press("Control+z");
  assert.equal(await editor.text("#verdict"), "Rejected");
  assert.equal(await editor.source(), before);
}

/** The saved file gives the command line the same verdicts, and another editor the same drawing. */
async function saveAndReopen(context, editor, word, verdicts) {
  const drawingOf = ({ page }) =>
    page.$$eval("#machine :is(.body, .edge path)", (shapes) => shapes.map((shape) => shape.outerHTML));
  const text = await editor.save();
  editor.write("copy.fsm", text);
  for (const [tried, verdict] of Object.entries(verdicts)) {
    assert.match(
      execFileSync(BINARY, ["why", editor.path("copy.fsm"), tried], { encoding: "utf8", stdio: "pipe" }),
      new RegExp(`^${verdict}:`, "m"),
    );
  }

  const again = await startEditor(context, editor.host, { file: "again.fsm", text });
  await again.type("#word", word);
  assert.equal(await again.source(), await editor.source());
  assert.deepEqual(await drawingOf(again), await drawingOf(editor));
}

editorTest("the paper's machine", BOTH, NEW_FILE, async (editor, context) => {
  await editor.addState([90, 230], "S");
  await editor.addState([240, 160], "A");
  for (const place of [
    [150, 390],
    [400, 120],
    [290, 310],
    [200, 50],
    [410, 390],
    [280, 470],
  ])
    await editor.addState(place);
  assert.deepEqual(await editor.states(), ["A", "B", "C", "D", "E", "F", "G", "S"]);
  assert.match(await editor.text("#problems"), /no final state/);

  await editor.select("S");
  await editor.click("#make-final");
  for (const [from, label, to] of ["SaA", "SaB", "AbC", "BbD", "BbF", "CaE", "FbG", "GaB"])
    await editor.addRule(from, to, label);
  await editor.addRule("D", "S", "");
  await editor.addRule("E", "S", "eps");

  await editor.type("#word", "abbabb");
  assert.equal(await editor.text("#verdict"), "Rejected");
  await editor.page.waitForFunction(() => document.getAnimations().length === 0);
  assert.deepEqual((await crimsonStates(editor)).sort(), ["G", "ds"]);
  assert.deepEqual(await editor.states(":not(.seen)"), ["E"]);
  assert.deepEqual((await editor.texts("#machine .edge.dead.seen")).sort(), ["a, b", "b", "b", "b"]);

  await mendAndUndo(editor, "Make G final");
  await saveAndReopen(context, editor, "abbabb", { abbabb: "reject", abbab: "accept" });
});

editorTest("a pushdown automaton", BOTH, NEW_FILE, async (editor, context) => {
  await editor.page.selectOption("#kind", "pda");
  await editor.settled();
  for (const place of [
    [150, 250],
    [420, 250],
  ])
    await editor.addState(place);
  await editor.addRule("q0", "q0", "a, eps -> X");
  await editor.addRule("q0", "q1", "b, X -> eps");
  await editor.addRule("q1", "q1", "b, X/eps");
  assert.deepEqual(await editor.texts("#machine .edge"), ["a, ε → X", "b, X → ε", "b, X → ε"]);

  await editor.type("#word", "aab");
  assert.match(await editor.text("#remarks"), /the stack is not empty: X is left/);
  await editor.type("#word", "aabb");
  assert.deepEqual(await editor.states(".end"), ["q1"]);

  await mendAndUndo(editor, "Make q1 final");
  await editor.press("Control+Shift+z");
  await saveAndReopen(context, editor, "aabb", { aabb: "accept", aab: "reject" });
});

editorTest("a Turing machine", BOTH, NEW_FILE, async (editor, context) => {
  await editor.page.selectOption("#kind", "tm");
  await editor.settled();
  for (const place of [
    [150, 250],
    [420, 250],
  ])
    await editor.addState(place);
  await editor.addRule("q0", "q0", "a -> x, R; b -> y, R");
  await editor.addRule("q0", "q1", "_ -> _, L");

  await editor.type("#word", "ab");
  assert.deepEqual(await editor.states(".end"), ["q1"]);
  assert.match(await editor.text("#remarks"), /halts in q1, which has no rule for y.*x\[y\]/s);

  await mendAndUndo(editor, "Make q1 final");
  await editor.press("Control+y");
  await saveAndReopen(context, editor, "ab", { ab: "accept", abc: "reject" });
});
