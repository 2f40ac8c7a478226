// The bar at the top: the file's name and state, the menus, and the keys that work everywhere.

import { byId, element } from "../../../fsm-render/src/page/dom.js";
import { finish } from "./canvas/field.js";
import { chooseFile, sendable } from "./files/browser-files.js";
import { diskFile, heldFile } from "./files/disk.js";
import { drafts, forked, isUnsaved } from "./files/drafts.js";
import { checkDisk, inTurn, openFile, openFromDisk, switchTo } from "./files/opening.js";
import { exportAs, save } from "./files/saving.js";
import { share } from "./files/sharing.js";
import { duplicate } from "./files/transfer.js";
import { exampleRows } from "./gallery.js";
import { canTravel } from "./history.js";
import { complain } from "./messages.js";
import { goThroughHistory, newWork, onInput, replaceText, work } from "./session.js";
import { recall, remember } from "./storage-area.js";
import { button, fieldById, takesText } from "./widgets.js";

const MENU_GAP = 4;

/** @type {(id: string) => void} */
const showDialog = (id) => /** @type {HTMLDialogElement} */ (byId(id)).showModal();

async function openAndFollow() {
  const [handle] = (await window.showOpenFilePicker?.().catch(() => [])) ?? [];
  if (handle) await openFromDisk(heldFile(handle), handle.name, null);
}

function switchTheme() {
  const isDark =
    (recall("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light")) === "dark";
  document.documentElement.style.colorScheme = isDark ? "light" : "dark";
  remember("theme", isDark ? "light" : "dark");
}

/** @type {Record<string, () => unknown>} By the ids of their buttons. */
const COMMANDS = {
  new: () => switchTo(newWork({})),
  open: async () => openFile(await sendable(await chooseFile())),
  "open-and-follow": openAndFollow,
  "show-examples": () => showDialog("examples-dialog"),
  revert: () => (diskFile() ? inTurn(() => checkDisk("discard")) : replaceText(work.home.saved, "typed")),
  save,
  share,
  duplicate,
  undo: () => goThroughHistory("undo"),
  redo: () => goThroughHistory("redo"),
  theme: switchTheme,
  help: () => showDialog("help-dialog"),
};

/** @type {(command: () => unknown) => Promise<unknown>} */
const run = async (command) => {
  // A label that is still being typed belongs to what is saved.
  finish("left");
  try {
    return await command();
  } catch (error) {
    return complain(error);
  }
};

/** @type {(draft: import("./files/drafts.js").Draft) => HTMLElement} */
function recentRow(draft) {
  const time = new Date(draft.time).toLocaleString([], { dateStyle: "short", timeStyle: "short" });
  const lines = draft.text.trim().split("\n").length;
  const details = `${isUnsaved(draft) ? "unsaved, " : ""}${lines} ${lines === 1 ? "line" : "lines"}, ${time}`;
  return button([element("span", "", draft.home.name), element("small", "", details)], () => switchTo(forked(draft)));
}

function listRecent() {
  const isNew = (/** @type {Work} */ draft, /** @type {number} */ index, /** @type {Work[]} */ all) =>
    all.findIndex(({ text, home }) => text === draft.text && home.key === draft.home.key) === index;
  const others = drafts()
    .filter(isNew)
    .filter(({ text }) => text.trim() !== "")
    .filter(({ text, home }) => text !== work.text || home.key !== work.home.key);
  byId("recent").replaceChildren(...others.map(recentRow));
  byId("recent-box").hidden = others.length === 0;
}

/** @returns {string} */
function fileState() {
  if (diskFile() && work.home.refusal) return isUnsaved(work) ? "edited here only" : "read-only, and followed";
  if (isUnsaved(work)) return "unsaved";
  return diskFile() && work.home.version !== null ? "saved" : "";
}

onInput(() => {
  byId("file-name").textContent = work.home.name;
  byId("file-state").textContent = fileState();
  document.title = `${isUnsaved(work) ? "• " : ""}${work.home.name} – fsm`;
  byId("revert").hidden = !isUnsaved(work);
  for (const direction of /** @type {const} */ (["undo", "redo"]))
    byId(direction).setAttribute("aria-disabled", String(!canTravel(direction)));
});

for (const [id, command] of Object.entries(COMMANDS)) byId(id).addEventListener("click", () => run(command));
for (const choice of byId("export-menu").querySelectorAll("button"))
  choice.addEventListener("click", () => run(() => exportAs(choice.value)));

for (const opener of document.querySelectorAll("button[popovertarget]")) {
  const menu = byId(opener.getAttribute("popovertarget") ?? "");
  menu.addEventListener("beforetoggle", () => {
    const { left, bottom } = opener.getBoundingClientRect();
    Object.assign(menu.style, { left: `${left}px`, top: `${bottom + MENU_GAP}px` });
    listRecent();
  });
  menu.addEventListener(
    "click",
    ({ target }) => target instanceof Element && target.closest("button") && menu.hidePopover(),
    { capture: true },
  );
}

/** @type {{field: EventTarget, text: string} | null} A small field has its own undo, until the machine changes. */
let typedLast = null;
document.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && takesText(target)) typedLast = { field: target, text: work.text };
});

/** @type {(event: KeyboardEvent) => string | undefined} The id of the command that a key with Ctrl or ⌘ stands for. */
function commandFor({ key, shiftKey, target }) {
  const isInField =
    target === byId("field") || (typedLast !== null && target === typedLast.field && typedLast.text === work.text);
  /** @type {Record<string, string | false>} */
  const commands = {
    s: "save",
    o: "open",
    d: !takesText(target) && "duplicate",
    z: !isInField && (shiftKey ? "redo" : "undo"),
    y: !isInField && "redo",
  };
  return commands[key.toLowerCase()] || undefined;
}

document.addEventListener("keydown", (event) => {
  if (event.defaultPrevented || event.altKey || document.querySelector("dialog[open]")) return;
  const id =
    event.ctrlKey || event.metaKey
      ? commandFor(event)
      : event.key === "?" && !takesText(event.target)
        ? "help"
        : undefined;
  if (id) run(COMMANDS[id]);
  else if (event.key === "/" && !takesText(event.target)) fieldById("word").select();
  else if (event.key === "Escape" && takesText(event.target)) byId("diagram").focus();
  else return;
  event.preventDefault();
});

byId("open-and-follow").hidden = !window.showOpenFilePicker;
byId("examples").replaceChildren(...exampleRows());
byId("all-examples").replaceChildren(...exampleRows());
document.documentElement.style.colorScheme = recall("theme") ?? "";
