// The editor in headless Chromium, worked as a user works it. FSM names the binary, FSM_STATIC the page that
// tools/static-editor builds, and CHROMIUM the browser.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const BINARY = process.env.FSM ?? "target/debug/fsm";
const STATIC_PAGE = process.env.FSM_STATIC ?? "target/fsm-editor.html";

/** In milliseconds. */
const PATIENCE = 20_000;

export const launch = () => chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

/** One editor, with a folder of its own. `host` is `server` or `static`. */
export class Editor {
  folder = mkdtempSync(join(tmpdir(), "fsm-editor-"));
  /** Errors in the page, and requests to anywhere but its own server. */
  faults = [];

  /** `file` is the name that `fsm edit` is given, and `text` what it holds. The static page opens it from its menu. */
  constructor(host, { file, text, ...settings } = {}) {
    Object.assign(this, { host, file, firstText: text, settings });
  }

  async start(browser) {
    const { host, file, firstText } = this;
    if (firstText !== undefined) this.write(file, firstText);
    this.address = host === "server" ? await this.serve(0) : pathToFileURL(STATIC_PAGE).href;
    this.context = await browser.newContext({ viewport: { width: 1366, height: 860 }, ...this.settings });
    await this.newTab();
    if (host === "static" && firstText !== undefined) await this.open(this.path(file));
  }

  async serve(port) {
    this.server = spawn(BINARY, [
      "edit",
      "--no-open",
      "--port",
      String(port),
      ...(this.file ? [this.path(this.file)] : []),
    ]);
    return String((await once(this.server.stdout, "data"))[0]).trim();
  }

  async stopServer() {
    if (this.server?.kill()) await once(this.server, "exit");
  }

  async newTab(address = this.address) {
    this.page = await this.context.newPage();
    this.page.setDefaultTimeout(PATIENCE);
    const own = this.host === "server" ? new URL(address).origin : address.split("#")[0];
    this.page.on("pageerror", (error) => this.faults.push(error.stack));
    this.page.on(
      "console",
      (message) => /^Failed to load resource/.test(message.text()) || this.faults.push(message.text()),
    );
    this.page.on(
      "request",
      (request) =>
        request.url().startsWith(own) || /^(blob|data):/.test(request.url()) || this.faults.push(request.url()),
    );
    await this.page.goto(address);
    await this.settled();
  }

  async close() {
    await this.stopServer();
    await this.context?.close();
    rmSync(this.folder, { recursive: true });
  }

  path = (name) => join(this.folder, name);
  read = (name) => readFileSync(this.path(name), "utf8");
  write = (name, text) => writeFileSync(this.path(name), text);

  /** Until every input has its answer, and the frame after that, in which the text view is painted. */
  async settled() {
    await this.page.waitForFunction(() => !document.body.matches(".starting, .pending, .stale"));
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  /** Keep the next request to the server's engine back. Gives a function that waits for it and lets it go. */
  async holdNextRequest() {
    await this.page.evaluate(() => {
      const send = window.fetch;
      window.fetch = async (path, settings) => {
        if (path === "/engine") {
          window.fetch = send;
          await new Promise((resolve) => (window.release = resolve));
        }
        return send(path, settings);
      };
    });
    return async () => {
      await this.page.waitForFunction(() => "release" in window);
      await this.page.evaluate(() => window.release());
    };
  }

  source = () => this.page.inputValue("#source");
  /** A piece of a label holds the comma before it. */
  texts = async (selector) =>
    (await this.page.locator(selector).allTextContents()).map((text) => text.replace(/^, /, ""));
  text = async (selector) => (await this.texts(selector)).join("\n");
  states = async (which = "") => (await this.texts(`#machine .node${which}`)).sort();
  sees = (selector, text) => this.page.locator(selector, { hasText: text }).first().waitFor();

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settled();
    }
  }

  async click(selector) {
    await this.page.click(selector);
    await this.settled();
  }

  /** Type into a field in place of what it holds. */
  async type(selector, text) {
    await this.page.click(selector);
    await this.page.keyboard.press("Control+a");
    await (text === "" ? this.page.keyboard.press("Delete") : this.page.keyboard.type(text));
    await this.settled();
  }

  /** Type into the field on the canvas, and press Enter. */
  async enter(text) {
    await this.page.locator("#field:focus").waitFor();
    await this.page.keyboard.type(text);
    await this.press("Enter");
  }

  /** A place on the screen: a state's centre, or pixels from the canvas's corner. */
  async at(place) {
    if (typeof place === "string") return this.centreOf(`#machine .node[data-state="${place}"]`);
    const { x, y } = await this.page.locator("#diagram").boundingBox();
    return [x + place[0], y + place[1]];
  }

  async centreOf(selector) {
    const { x, y, width, height } = await this.page.locator(selector).boundingBox();
    return [x + width / 2, y + height / 2];
  }

  labelAt = (from, to) => this.centreOf(`.grip[data-item='["edge","${from}","${to}"]'] rect`);

  async haloOf(state) {
    const { x, y, width, height } = await this.page.locator(`#machine .node[data-state="${state}"]`).boundingBox();
    return [x + width + 5, y + height / 2];
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 4 });
    await this.page.mouse.up();
    await this.settled();
  }

  async select(state) {
    await this.page.mouse.click(...(await this.at(state)));
  }

  async addState(place, name) {
    const at = await this.at(place);
    await this.page.mouse.dblclick(...at);
    await this.settled();
    if (name === undefined) return;
    await this.page.keyboard.type(name);
    await this.press("Enter");
  }

  async addRule(from, to, label) {
    await this.drag(from === to ? await this.haloOf(from) : await this.at(from), await this.at(to));
    await this.enter(label);
  }

  async menu(name, entry) {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.page.locator(".menu:popover-open button:visible", { hasText: entry }).first().click();
  }

  async open(path) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.click("[popovertarget=file-menu]");
    await this.page.click("#open");
    await (await chooser).setFiles(path);
    await this.sees("#file-name, #toast p", path.split("/").at(-1));
    await this.settled();
  }

  /** What an action downloads: its name and its bytes. */
  async download(act) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** Save, to the server's file or as a download, and give the text. */
  async save() {
    const press = () => this.page.keyboard.press("Control+s");
    if (this.host === "static" || !this.file) return String((await this.download(press)).bytes);
    await press();
    await this.sees("#file-state", /^saved$/);
    return this.read(this.file);
  }
}
