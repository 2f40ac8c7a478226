// The editor. Each module sets itself up; this one decides what is opened first.

import {} from "./canvas/stage.js";
import {} from "./canvas/keyboard.js";
import {} from "./panels/settings.js";
import {} from "./panels/tests.js";
import {} from "./panels/invariants.js";
import {} from "./panels/reference.js";
import {} from "./panels/problems.js";
import {} from "./panels/divider.js";
import {} from "./panels/constructions.js";
import {} from "./bar.js";
import { hasServer } from "./engine.js";
import { serverInput } from "./files/disk.js";
import { isUnsaved, lastWork, ownWork } from "./files/drafts.js";
import { checkDisk, inTurn, openFromDisk, switchTo, watchDisk } from "./files/opening.js";
import { isLink, workIn } from "./files/sharing.js";
import { banner, sentence, toast } from "./messages.js";
import { newHome, newWork, settled } from "./session.js";

/** @param {() => Promise<unknown> | void} otherwise What to do unless the address holds a machine. */
async function openLink(otherwise) {
  const address = location.href;
  if (!isLink(address)) return otherwise();
  // A reload is to bring the draft back, and not the link again.
  history.replaceState(null, "", address.split("#")[0]);
  try {
    switchTo(await workIn(address));
  } catch (error) {
    await otherwise();
    banner("link", [sentence(/** @type {Error} */ (error).message)]);
  }
}

/** @param {Awaited<ReturnType<typeof serverInput>>} given */
async function resume(given) {
  if (given && "text" in given)
    return switchTo(ownWork() ?? newWork({ text: given.text, home: newHome("expression.fsm", given.text) }));
  const draft = lastWork(given?.disk.key ?? null);
  if (given && (!draft || (given.machine !== null && !isUnsaved(draft))))
    return openFromDisk(given.disk, given.name, given.machine);
  switchTo(draft ?? newWork({}));
  if (draft && isUnsaved(draft)) toast("Your unsaved edits are back.");
  await inTurn(() => checkDisk("if changed"));
}

async function start() {
  const given = hasServer ? await serverInput() : null;
  await openLink(() => resume(given));
}

addEventListener("hashchange", () => openLink(() => {}));
start()
  .catch((error) => banner("start", [sentence(error.message)]))
  .then(settled)
  .then(() => {
    document.body.classList.remove("starting");
    watchDisk();
  });
