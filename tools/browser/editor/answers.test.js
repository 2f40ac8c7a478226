// The explanation, the steps, the tests, the invariants and the reference.

import assert from "node:assert/strict";
import { BOTH, PLACED, editorTest } from "./suite.js";

const SERVER = ["server"];
const ENDLESS = {
  file: "m.fsm",
  text: "tm\nstart: S\nfinal: Y\nS a -> S, a, R\nS _ -> S, _, R\nS b -> Y, b, S\naccept: a, b\n",
};

editorTest("pointing at a line lights its states and its place, and the slider steps", BOTH, PLACED, async (editor) => {
  await editor.type("#word", "aabb");
  await editor.page.locator("#remarks li", { hasText: "A has no rule for a" }).hover();
  assert.deepEqual(await editor.states(".pointed"), ["A"]);
  assert.equal(await editor.page.$eval("#storage .pointed", (cell) => [...cell.parentNode.children].indexOf(cell)), 1);

  await editor.page.focus("#slider");
  await editor.press("Home", "ArrowRight");
  assert.deepEqual(await editor.states(".active"), ["A", "S"]);
  assert.equal(await editor.text("#status"), "Read a: now in S, A.");
});

editorTest("tests and invariants follow each edit, and a click explains one", BOTH, PLACED, async (editor) => {
  await editor.type("#test-word", "abb");
  await editor.press("Shift+Enter");
  await editor.page.selectOption("#invariant-state", "F");
  await editor.type("#invariant-expression", "(a|b)*ab");
  await editor.press("Enter");
  assert.deepEqual(await editor.texts(".tally"), ["4 of 4 pass", "1 of 1 pass"]);

  await editor.addRule("F", "F", "b");
  assert.deepEqual(await editor.texts("#tests li.failed code"), ["abb"]);
  assert.match(await editor.text("#invariants li.failed"), /fails after reading abb/);
  await editor.click("#tests li.failed .row");
  assert.equal(await editor.page.inputValue("#word"), "abb");
  assert.equal(await editor.text("#verdict"), "Accepted");
});

editorTest("the shortest counterexample follows each edit", BOTH, PLACED, async (editor) => {
  await editor.type("#reference-expression", "(a|b)*ab+");
  assert.equal(await editor.text("#finding"), "abb should be accepted, but is rejected.");
  await editor.click("#finding button");
  assert.equal(await editor.text("#verdict"), "Rejected");
  await editor.addRule("F", "F", "b");
  assert.match(await editor.text("#finding"), /same words. This is proved/);

  editor.write("other.rkt", "(define M (make-ndfa '(S F) '(a b) 'S '(F) '((S a F))))");
  const chooser = editor.page.waitForEvent("filechooser");
  await editor.page.click("#reference-choose");
  await (await chooser).setFiles(editor.path("other.rkt"));
  await editor.sees("#finding", "a should be accepted, but is rejected.");
});

editorTest(
  "an endless machine is undecided, and can be edited while the search goes on",
  BOTH,
  ENDLESS,
  async (editor) => {
    await editor.type("#word", "a");
    assert.equal(await editor.text("#verdict"), "Undecided");
    await editor.page.click("#search-longer");
    await editor.sees("#searching", "longer");

    await editor.addRule("S", "Y", "a -> a, S");
    assert.equal(await editor.text("#verdict"), "Accepted");
    assert.deepEqual(await editor.texts("#tests-tally"), ["2 of 2 pass"]);
  },
);

editorTest("an answer that comes late is never shown", SERVER, PLACED, async (editor) => {
  const { page } = editor;
  await editor.type("#word", "a");
  await page.evaluate(() => {
    window.verdicts = [];
    new MutationObserver(() => window.verdicts.push(document.getElementById("summary").textContent)).observe(
      document.getElementById("summary"),
      { childList: true },
    );
  });
  const release = await editor.holdNextRequest();
  await page.keyboard.type("b");
  await page.waitForFunction(() => getComputedStyle(document.getElementById("answer")).opacity === "0");

  await page.keyboard.type("a");
  await release();
  await editor.settled();
  assert.deepEqual(await page.evaluate(() => window.verdicts), [
    "No computation reads all of aba and ends in a final state (F).",
  ]);
});

editorTest(
  "the canvas draws the curves that the exported picture has",
  SERVER,
  { file: "m.fsm", text: `${PLACED.text}F a -> S\nbend F S: 50, 20\nloop S: 135\n` },
  async (editor) => {
    const svg = String((await editor.download(() => editor.menu("Export", "SVG"))).bytes);
    const [drawn, exported] = await editor.page.evaluate((text) => {
      const picture = new DOMParser().parseFromString(text, "image/svg+xml");
      return [document.getElementById("machine"), picture].map((root) => {
        const origin = root.querySelector(".node .body");
        const paths = [...root.querySelectorAll(".edge path")].map((path) =>
          path.getPointAtLength(path.getTotalLength() / 2),
        );
        return paths.flatMap(({ x, y }) => [x - origin.getAttribute("cx"), y - origin.getAttribute("cy")]);
      });
    }, svg);
    assert.equal(drawn.length, 8);
    drawn.forEach((number, index) => assert.ok(Math.abs(number - exported[index]) < 3, `${drawn} and ${exported}`));
  },
);
