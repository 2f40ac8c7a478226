// Opening, saving, following, exporting and sharing, with nothing lost.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BOTH, ENDS_IN_AB, PLACED, editorTest } from "./suite.js";

const SERVER = ["server"];
const JFLAP = `<structure><type>fa</type><automaton>
<state id="0" name="q0"><x>80.0</x><y>120.0</y><initial/></state>
<state id="1" name="q1"><x>300.0</x><y>160.0</y><final/></state>
<transition><from>0</from><to>1</to><read>ab</read></transition>
<note><text>exercise 3</text><x>80.0</x><y>260.0</y></note>
</automaton></structure>`;
const RACKET = `#lang fsm
(define M (make-ndfa '(S F) '(a b) 'S '(F) '((S a F))))
(define (F-INV word) (equal? word '(a)))
(check-equal? (sm-apply M '(a)) 'accept)
`;
const TWO_MACHINES = `${ENDS_IN_AB}\n// Another one\ndfa Other\nstart: X\nδ(X, a) = X\nfinal: X\n`.replaceAll(
  "\n",
  "\r\n",
);

editorTest("an empty page offers the examples", BOTH, {}, async (editor) => {
  await editor.click("#examples button");
  assert.deepEqual(await editor.states(".end"), ["G", "ds"]);
});

editorTest(
  "comments, line ends and other machines survive a save",
  BOTH,
  { file: "m.fsm", text: TWO_MACHINES },
  async (editor) => {
    await editor.addRule("F", "S", "c");
    assert.equal(await editor.save(), TWO_MACHINES.replace("A b -> F\r\n", "A b -> F\r\nF c -> S\r\n"));
    await editor.page.selectOption("#machine-choice", { label: "Other" });
    await editor.settled();
    assert.deepEqual(await editor.states(), ["X"]);
  },
);

editorTest(
  "a JFLAP file is shown as it was drawn, and saved as a JFLAP file",
  BOTH,
  { file: "m.jff", text: JFLAP },
  async (editor) => {
    assert.deepEqual(await editor.texts("#machine :is(.edge, .note)"), ["exercise 3", "ab"]);
    await editor.type("#word", "aa");
    assert.deepEqual(await editor.states(".extra.seen"), ["ds", "q0·1"]);
    await editor.addRule("q1", "q0", "c");
    assert.match(
      await editor.save(),
      /name="q1"><x>300.0<\/x><y>160.0<\/y>.*<read>ab<\/read>.*<read>c<\/read>.*exercise 3/s,
    );
  },
);

editorTest(
  "a Racket program is followed with its invariants, and never overwritten",
  SERVER,
  { file: "m.rkt", text: RACKET },
  async (editor) => {
    await editor.sees("#invariants li.passed", "F-INV");
    await editor.drag(await editor.at("F"), await editor.at([400, 500]));
    const moved = await editor.at("F");
    const newer = RACKET.replace("(S a F)", "(S a F) (F b F)");
    editor.write("m.rkt", newer);
    await editor.sees("#invariants li.failed", "fails after reading ab");
    assert.deepEqual(await editor.at("F"), moved);

    await editor.press("Control+s");
    await editor.sees(".banner", "never overwritten");
    const copy = await editor.download(() => editor.page.click(".banner button"));
    assert.deepEqual([copy.name, String(copy.bytes)], ["m.fsm", await editor.source()]);
    assert.equal(editor.read("m.rkt"), newer);
  },
);

editorTest(
  "tests typed beside a JFLAP file stay when JFLAP saves it",
  SERVER,
  { file: "m.jff", text: JFLAP },
  async (editor) => {
    await editor.type("#test-word", "abb");
    await editor.press("Enter");
    editor.write("m.jff", JFLAP.replace(">ab<", ">abb<"));
    await editor.sees("#tests li.passed", "abb");
  },
);

editorTest(
  "a save that would reshape the drawing asks first",
  SERVER,
  { file: "m.jff", text: JFLAP.replace(">fa<", ">pda<") },
  async (editor) => {
    const before = editor.read("m.jff");
    await editor.page.selectOption("#accept-by", "both");
    await editor.press("Control+s");
    await editor.sees(".banner", "not saved yet");
    assert.equal(editor.read("m.jff"), before);
    await editor.click("text=Save it so");
    await editor.sees("#file-state", /^saved$/);
    assert.ok(editor.read("m.jff").split("<state ").length > before.split("<state ").length);
  },
);

editorTest("a change on disk is never overwritten unasked", SERVER, PLACED, async (editor) => {
  await editor.addRule("F", "S", "c");
  const theirs = PLACED.text.replace("A b -> F", "A b, d -> F");
  editor.write("m.fsm", theirs);
  await editor.press("Control+s");
  await editor.sees(".banner", "has changed on disk");
  assert.equal(editor.read("m.fsm"), theirs);

  await editor.click("text=Load the file");
  assert.equal(await editor.source(), theirs);
  await editor.press("Control+z");
  editor.write("m.fsm", PLACED.text);
  await editor.click("text=Keep my edits");
  assert.match(await editor.save(), /F c -> S/);
});

editorTest("a draft survives a reload, a closed tab and opening another file", BOTH, PLACED, async (editor) => {
  await editor.addRule("F", "S", "c");
  const edited = await editor.source();
  await editor.page.reload();
  await editor.settled();
  assert.equal(await editor.source(), edited);

  await editor.page.close();
  if (editor.host === "server") {
    await editor.stopServer();
    editor.address = await editor.serve(new URL(editor.address).port);
  }
  await editor.newTab();
  assert.equal(await editor.source(), edited);

  editor.write("other.jff", JFLAP);
  await editor.open(editor.path("other.jff"));
  await editor.menu("File", "unsaved,");
  await editor.settled();
  assert.equal(await editor.save(), edited);
});

editorTest("every export is what its name says", BOTH, PLACED, async (editor) => {
  await editor.type("#word", "aa");
  const openings = {
    SVG: /^<svg.*#dc143c/s,
    PNG: /^.PNG/,
    TikZ: /\\begin\{tikzpicture\}/,
    JFLAP: /<type>fa<\/type>/,
    Racket: /\(make-ndfa/,
  };
  for (const [format, opening] of Object.entries(openings)) {
    const { name, bytes } = await editor.download(() => editor.menu("Export", format));
    assert.match(bytes.toString("latin1"), opening, name);
  }
});

editorTest("a dropped file opens, and one that is no machine changes nothing", BOTH, PLACED, async (editor) => {
  const drop = async (name, text) => {
    const dataTransfer = await editor.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await editor.page.dispatchEvent("#diagram", "drop", { dataTransfer });
  };
  await drop("essay.pdf", "%PDF-1.7\n");
  await editor.sees("#toast .fault", /essay.pdf.*PDF/);
  assert.equal(await editor.source(), PLACED.text);
  await drop("homework.rkt", readFileSync("examples/homework.rkt", "utf8"));
  await editor.sees("#file-name", "homework.rkt");
});

editorTest(
  "a JFLAP drawing without an initial state opens, and is saved once it has one",
  BOTH,
  { file: "m.jff", text: JFLAP.replace("<initial/>", "") },
  async (editor) => {
    assert.deepEqual(await editor.states(), ["q0", "q1"]);
    await editor.sees("#problems", "no start state");
    await editor.select("q1");
    await editor.press("s");
    assert.match(await editor.save(), /name="q1"><x>300.0<\/x><y>160.0<\/y><initial\/>/);
  },
);

editorTest("a file that is dropped from the disk is followed", BOTH, {}, async (editor) => {
  editor.write("dropped.fsm", ENDS_IN_AB);
  const [x, y] = await editor.at([300, 300]);
  const browser = await editor.context.newCDPSession(editor.page);
  const data = { items: [], files: [editor.path("dropped.fsm")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", { type, x, y, data });
  }
  await editor.sees("#machine .node", "A");

  editor.write("dropped.fsm", `${ENDS_IN_AB}F c -> Next\n`);
  await editor.sees("#machine .node", "Next");
});

// No test can answer the browser's own dialogs, so the picker gives a file of the page's private file system.
editorTest("a picked file is saved in place, unless it has changed", SERVER, {}, async (editor) => {
  const picked = await editor.page.evaluateHandle(async () => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle("picked.fsm", { create: true });
    window.showOpenFilePicker = async () => [handle];
    return handle;
  });
  const read = () => picked.evaluate(async (handle) => (await handle.getFile()).text());
  const write = (text) =>
    picked.evaluate(async (handle, text) => new Blob([text]).stream().pipeTo(await handle.createWritable()), text);
  await write(PLACED.text);
  await editor.menu("File", "follow on disk");
  await editor.sees("#machine .node", "F");
  await editor.addRule("F", "S", "c");
  await editor.press("Control+s");
  await editor.sees("#file-state", /^saved$/);
  assert.match(await read(), /^F c -> S$/m);

  await editor.addRule("F", "A", "d");
  await write(ENDS_IN_AB);
  await editor.press("Control+s");
  await editor.sees(".banner", "has changed on disk");
  assert.equal(await read(), ENDS_IN_AB);
});

const MARKUP = "<img src=x onerror=alert(1)>";
const MARKED = {
  file: "m.fsm",
  text: `ndfa\nstart: "${MARKUP}"\nfinal: __proto__\n"${MARKUP}" "</script>" -> __proto__\nnote 0, 0: "${MARKUP}"\nreject: "<b>"\n`,
};

editorTest("a link holds the machine and the word but no token, and names stay text", BOTH, MARKED, async (editor) => {
  await editor.type("#word", "<i>");
  await editor.page.click("#share");
  await editor.page.locator("#share-dialog[open]").waitFor();
  const link = await editor.page.inputValue("#share-link");
  assert.doesNotMatch(link, /token/);

  await editor.newTab(link);
  assert.deepEqual([await editor.source(), await editor.page.inputValue("#word")], [MARKED.text, "<i>"]);
  assert.deepEqual(await editor.texts("#machine .note"), [MARKUP]);
  assert.equal(await editor.page.locator("main img, #answer i, #tests b").count(), 0);

  await editor.newTab(link.slice(0, -9));
  await editor.sees(".banner", "cut short");
});

editorTest("a label that is still being typed is saved with the rest", SERVER, PLACED, async (editor) => {
  await editor.select("F");
  await editor.press("l", "c", "Control+s");
  await editor.sees("#machine .edge", "c");
  await editor.sees("#file-state", /^saved$/);
  assert.match(editor.read("m.fsm"), /^F c -> F$/m);
});

editorTest(
  "a long name leaves room to say that edits are unsaved, at any width",
  SERVER,
  { file: `${"homework-".repeat(12)}3.fsm`, text: ENDS_IN_AB },
  async (editor) => {
    await editor.select("A");
    await editor.press("f");
    assert.equal(await editor.text("#file-state"), "unsaved");
    for (const width of [1366, 1024, 768]) {
      await editor.page.setViewportSize({ width, height: 900 });
      const isWhole = await editor.page.locator("#file-state").evaluate((state) => {
        const isInside = state.getBoundingClientRect().right <= state.parentElement.getBoundingClientRect().right;
        return isInside && state.scrollWidth <= state.clientWidth;
      });
      assert.ok(isWhole, `at ${width}`);
    }
  },
);
