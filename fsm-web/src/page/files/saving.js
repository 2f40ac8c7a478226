// Saving in the file's own format, and exporting in others.

import { quickLane, slowLane } from "../engine.js";
import { banner, dismiss, sentence, toast } from "../messages.js";
import { settled, shown, subject, updateHome, work } from "../session.js";
import { download, withExtension } from "./browser-files.js";
import { diskFile } from "./disk.js";
import { checkDisk, inTurn } from "./opening.js";

const PIXELS_A_POINT = 2;
/** Browsers refuse a much larger canvas. */
const MOST_PIXELS = 16e6;

/**
 * @param {string} format
 * @param {"save" | "export"} purpose
 * @returns {Promise<Written>}
 */
async function written(format, purpose) {
  if (format === "fsm") return { text: work.text, notes: [], lacksMachines: false, isReshaped: false };
  const lane = shown.effort === "quick" ? quickLane : slowLane;
  const answer = await lane.ask({
    job: "write",
    ...subject(),
    format,
    effort: shown.effort,
    isSave: purpose === "save",
  });
  return answer ?? Promise.reject(new Error("the machine changed while it was being written"));
}

/** @type {(name: string, written: Written) => void} */
function showNotes(name, { notes, lacksMachines }) {
  const all = [...notes, ...(lacksMachines ? ["only the machine that is shown is in it"] : [])];
  if (all.length > 0)
    banner("written", [`${name} differs from what you see here, to fit its format:`, ...all.map(sentence)]);
  else dismiss("written");
}

/** @type {(format: string) => Record<string, () => unknown>} */
const copyAs = (format) => ({ [`Download as .${format}`]: () => exportAs(format) });

/** @param {Home} home */
function refuseToOverwrite({ name, refusal, format }) {
  const reason = `${name} is never overwritten, since ${refusal}. A .fsm file holds all that you see here.`;
  banner("written", [reason], { ...copyAs("fsm"), ...(format === "jff" ? copyAs(format) : {}) });
}

/**
 * @param {string | null} agreedText The user has agreed that this text is reshaped to fit the file.
 * @returns {Promise<unknown>}
 */
export async function save(agreedText = null) {
  await settled();
  const { id, text, home } = work;
  if (home.refusal) return refuseToOverwrite(home);
  const file = await written(home.format, "save").catch((error) =>
    banner("written", [`${home.name} is not saved. ${sentence(error.message)}`], copyAs("fsm")),
  );
  if (!file) return;
  if (file.isReshaped && diskFile() && text !== agreedText) {
    const question = `${home.name} is not saved yet, since its format cannot hold the machine as it is drawn:`;
    return banner("written", [question, ...file.notes.map(sentence)], {
      "Save it so": () => save(text),
      ...copyAs("fsm"),
    });
  }

  const content = home.hasCrlf ? file.text.replaceAll("\n", "\r\n") : file.text;
  const disk = diskFile();
  if (!disk) {
    download(home.name, content);
    toast(`${home.name} goes to your downloads.`);
    updateHome({ saved: text });
    return showNotes(home.name, file);
  }
  await inTurn(async () => {
    // The page may have followed the file while this waited for its turn.
    const version = await disk.write(content, work.id === id && work.text === text ? work.home.version : home.version);
    if (work.id !== id) return;
    if (version === null) {
      toast(`${home.name} is not saved, since it has changed on disk.`, "fault");
      return checkDisk("ask");
    }
    updateHome({ saved: text, version });
    if (home.version === null) dismiss("file");
    showNotes(home.name, file);
  });
}

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function rasterized(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(PIXELS_A_POINT, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the browser cannot make so large a PNG")))),
  );
}

/** @param {string} format An extension. */
export async function exportAs(format) {
  await settled();
  const file = await written(format === "png" ? "svg" : format, "export");
  const own = withExtension(work.home.name, format);
  // Under the name of a file that must not be overwritten, a download could end up in its place.
  const name = work.home.refusal && own === work.home.name ? own.replace(/\.[^.]*$/, "-edited$&") : own;
  download(name, format === "png" ? await rasterized(file.text) : file.text);
  if (!["svg", "png", "tikz"].includes(format)) showNotes(name, file);
}
