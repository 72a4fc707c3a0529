import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const USUAL_PLACES = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The full path of a command that is on PATH, or undefined. */
export function onPath(command) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, command)).find(isExecutable);
}

/** The browser that CHROMIUM_PATH names, else the first on PATH or in a usual place, else undefined. */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (!setting) return COMMANDS.map(onPath).find(Boolean) ?? USUAL_PLACES.find(isExecutable);
  if (!isExecutable(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, which is not a program`);
  return setting;
}

export const NO_CHROMIUM =
  "BROWSER TESTS LEFT OUT: Chromium was not found. Install it, or set CHROMIUM_PATH to Chromium or Chrome.";
