// Editing the drawing with a mouse, by keys alone and by touch, and editing the text.

import assert from "node:assert/strict";
import { BOTH, ENDS_IN_AB, PLACED, editorTest } from "./suite.js";

const SERVER = ["server"];
const shifted = ([x, y], across, down) => [x + across, y + down];
const zoomLevel = async (editor) => parseInt(await editor.text("#zoom-level"));

editorTest("moving, bending and turning are written down, and undone one by one", BOTH, PLACED, async (editor) => {
  await editor.drag(await editor.at("A"), shifted(await editor.at("A"), 0, 81));
  assert.match(await editor.source(), /position A: 250, 260/);
  await editor.drag(await editor.labelAt("A", "F"), shifted(await editor.labelAt("A", "F"), 0, -60));
  assert.match(await editor.source(), /bend A F: \d+/);
  await editor.drag(await editor.labelAt("S", "S"), shifted(await editor.at("S"), 0, 90));
  assert.match(await editor.source(), /loop S: 270/);

  await editor.press("Control+z", "Control+z");
  assert.doesNotMatch(await editor.source(), /bend|loop/);
  await editor.press("Control+z");
  assert.equal(await editor.source(), PLACED.text);
});

editorTest(
  "a label is retyped in place, and a faulty one stays open with the reason",
  SERVER,
  PLACED,
  async (editor) => {
    await editor.page.mouse.dblclick(...(await editor.labelAt("A", "F")));
    await editor.enter("b c");
    await editor.page.locator("#field[aria-invalid=true]:focus").waitFor();
    assert.equal(await editor.source(), PLACED.text);
    await editor.press("Control+a");
    await editor.enter("b, c");
    assert.deepEqual(await editor.texts("#machine .edge:last-child tspan"), ["b", "c"]);
  },
);

editorTest("opposite edges and their labels stay apart", SERVER, PLACED, async (editor) => {
  await editor.addRule("F", "A", "a");
  const [there, back] = [await editor.labelAt("A", "F"), await editor.labelAt("F", "A")];
  assert.ok(Math.abs(there[1] - back[1]) > 40, `${there} and ${back}`);
});

editorTest("a drag from the halo to a free place makes a state with its rule", SERVER, PLACED, async (editor) => {
  await editor.drag(await editor.haloOf("F"), shifted(await editor.at("F"), 0, 170));
  await editor.enter("c");
  assert.match(await editor.source(), /^F c -> B$/m);
  await editor.press("Control+z");
  assert.equal(await editor.source(), PLACED.text);
});

editorTest(
  "several are framed, moved, copied, pasted and deleted",
  BOTH,
  { ...PLACED, permissions: ["clipboard-read", "clipboard-write"] },
  async (editor) => {
    await editor.drag(shifted(await editor.at("A"), -60, -70), shifted(await editor.at("F"), 60, 70));
    assert.deepEqual(await editor.states(".selected"), ["A", "F"]);
    await editor.drag(await editor.at("A"), shifted(await editor.at("A"), 0, -54));
    assert.match(await editor.source(), /position A: 250, 160\nposition F: 400, 160/);

    await editor.press("Control+c");
    await editor.page.mouse.move(...shifted(await editor.at("A"), 50, 200));
    await editor.press("Control+v");
    await editor.sees("#machine .node.selected", "B");
    assert.match(await editor.source(), /^final: F, C$.*^B b -> C$/ms);

    await editor.press("Backspace");
    assert.deepEqual(await editor.states(), ["A", "F", "S"]);
    await editor.page.mouse.click(...(await editor.labelAt("S", "S")));
    await editor.press("Delete");
    assert.doesNotMatch(await editor.source(), /-> S/);
    assert.match(await editor.source(), /# waits/);
  },
);

editorTest("zooming, panning and tidying", SERVER, PLACED, async (editor) => {
  const [fitted, before] = [await zoomLevel(editor), await editor.at("A")];
  await editor.page.mouse.move(...before);
  await editor.page.keyboard.down("Control");
  await editor.page.mouse.wheel(0, -100);
  await editor.page.keyboard.up("Control");
  await editor.page.waitForFunction((old) => parseInt(document.getElementById("zoom-level").textContent) > old, fitted);
  assert.ok(Math.abs((await editor.at("A"))[0] - before[0]) < 1);

  await editor.page.mouse.down({ button: "middle" });
  await editor.page.mouse.move(...shifted(before, 100, 0), { steps: 3 });
  await editor.page.mouse.up({ button: "middle" });
  assert.ok(Math.abs((await editor.at("A"))[0] - before[0] - 100) < 1);
  assert.equal(await editor.source(), PLACED.text);

  await editor.drag(await editor.at("A"), shifted(await editor.at("A"), -60, 200));
  await editor.click("#tidy");
  assert.equal(Math.round((await editor.at("A"))[1]), Math.round((await editor.at("F"))[1]));
});

editorTest("a machine is drawn and asked by keys alone", BOTH, {}, async (editor) => {
  while (await editor.page.evaluate(() => document.activeElement.id !== "diagram")) await editor.press("Tab");
  await editor.press("n", "n", "f", "Shift+Tab");
  assert.equal(await editor.text("#announcer"), "State q0, start");
  await editor.press("r", "Enter");
  await editor.enter("a, b");
  await editor.press("l");
  await editor.enter("b");
  await editor.press("Enter");
  await editor.enter("End");
  const before = await editor.at("End");
  await editor.press("ArrowDown", "ArrowDown");
  assert.equal(Math.round((await editor.at("End"))[1] - before[1]), 20);

  await editor.press("k", "Shift+ArrowLeft");
  assert.deepEqual(await editor.states(".selected"), ["End", "q0"]);
  await editor.press("/", "a", "b");
  assert.equal(await editor.text("#summary"), "A computation reads all of ab and ends in the final state End.");
  await editor.press("Escape", "Escape", "Tab");
  assert.equal(await editor.page.evaluate(() => document.activeElement.id), "zoom-out");
});

editorTest(
  "a machine is drawn by touch, on a tablet",
  BOTH,
  { viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true },
  async (editor) => {
    const touch = await editor.context.newCDPSession(editor.page);
    const send = (type, places, timestamp) =>
      touch.send("Input.dispatchTouchEvent", { type, touchPoints: places.map(([x, y]) => ({ x, y })), timestamp });
    const swipe = async (...moments) => {
      for (const [index, places] of moments.entries())
        await send(index === 0 ? "touchStart" : "touchMove", places, Date.now() / 1000 - 0.3 + index / 100);
      await send("touchEnd", []);
      await editor.settled();
    };
    for (const place of [await editor.at([200, 250]), await editor.at([480, 250])]) {
      // The taps carry their own times, so that a slow computer cannot part them.
      const now = Date.now() / 1000;
      for (const [index, type] of ["touchStart", "touchEnd", "touchStart", "touchEnd"].entries())
        await send(type, index % 2 ? [] : [place], now + index / 20);
      await editor.settled();
    }
    await editor.page.tap("#make-final");
    await editor.settled();
    const [from, to] = [await editor.at("q0"), await editor.at("q1")];
    await swipe([from], [shifted(from, 60, 0)], [to]);
    await editor.enter("a");
    assert.match(await editor.source(), /^final: q1$.*^q0 a -> q1$/ms);

    const free = await editor.at([380, 420]);
    await swipe(
      [shifted(free, -40, 0), shifted(free, 40, 0)],
      [shifted(free, -60, 0), shifted(free, 60, 0)],
      [shifted(free, -80, 0), shifted(free, 80, 0)],
    );
    assert.equal(await zoomLevel(editor), 200);
    assert.equal(await editor.page.evaluate(() => document.documentElement.scrollWidth), 768);
  },
);

editorTest(
  "typed text is drawn, and a fault shows at its line beside the rest of the drawing",
  BOTH,
  { file: "m.fsm", text: ENDS_IN_AB },
  async (editor) => {
    await editor.type("#word", "ab");
    await editor.page.click("#source");
    await editor.press("Control+End");
    await editor.page.keyboard.type("F c ->");
    await editor.settled();
    assert.equal(await editor.text("#source-lines .fault b"), "12");
    assert.deepEqual(await editor.states(), ["A", "F", "S"]);
    assert.equal(await editor.page.isVisible("#verdict"), false);

    await editor.page.keyboard.type(" G");
    await editor.settled();
    assert.deepEqual(await editor.states(), ["A", "F", "G", "S"]);
    assert.equal(await editor.text("#verdict"), "Accepted");
  },
);

editorTest("a machine without a start is kept, and says what it lacks", SERVER, PLACED, async (editor) => {
  await editor.select("S");
  await editor.press("Delete");
  assert.match(await editor.text("#problems"), /no start state.*press Start/);
  await editor.select("A");
  await editor.click("#make-start");
  assert.doesNotMatch(await editor.text("#problems"), /no start state/);
});

editorTest("a note is written, and removed by emptying it", SERVER, PLACED, async (editor) => {
  await editor.click("#add-note");
  await editor.enter("to do");
  assert.match(await editor.source(), /^note .*: "to do"$/m);
  await editor.page.mouse.dblclick(...(await editor.centreOf("#machine .note")));
  await editor.press("Delete", "Enter");
  assert.doesNotMatch(await editor.source(), /note/);
});

editorTest("typing after a double click names the new state, and runs no command", SERVER, PLACED, async (editor) => {
  await editor.addState([300, 500], "start");
  assert.deepEqual([await editor.states(".selected"), await editor.states(".start")], [["start"], ["S"]]);
  assert.match(await editor.source(), /position A: 250, 200/);
});

editorTest("a click before an edit is answered keeps its selection", SERVER, PLACED, async (editor) => {
  await editor.drag(await editor.at("F"), await editor.at("S"));
  const release = await editor.holdNextRequest();
  await editor.page.keyboard.press("Enter");
  await editor.select("A");
  await release();
  await editor.settled();
  assert.deepEqual(await editor.states(".selected"), ["A"]);
});

editorTest("the dead state takes no rule, and says why", SERVER, PLACED, async (editor) => {
  await editor.type("#word", "aa");
  await editor.drag(await editor.at("A"), await editor.at("ds"));
  assert.match(await editor.text("#toast"), /ds is not in your machine/);
  assert.equal(await editor.source(), PLACED.text);
});

editorTest("the text view is widened by mouse and by key, and stays so", SERVER, PLACED, async (editor) => {
  const width = async () => (await editor.page.locator("#text-pane").boundingBox()).width;
  await editor.drag(await editor.centreOf("#divider"), [546, 400]);
  assert.equal(Math.round(await width()), 546);
  await editor.page.focus("#divider");
  await editor.press("ArrowLeft");
  await editor.page.reload();
  await editor.settled();
  assert.equal(Math.round(await width()), 478);
});
