import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const BROWSERS = {
  chromium: {
    variable: "CHROME_PATH",
    // The headless shell is the same engine without the browser's own windows, and opens a page in half the time.
    commands: [
      "chromium-headless-shell",
      "chromium",
      "chromium-browser",
      "google-chrome",
      "google-chrome-stable",
      "chrome.exe",
    ],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
    aptPackage: "chromium",
    product: "Google Chrome or Chromium",
  },
  firefox: {
    variable: "FIREFOX_PATH",
    commands: ["firefox-esr", "firefox", "firefox.exe"],
    places: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
    aptPackage: "firefox-esr",
    product: "Firefox",
  },
};

// Without these, Chromium keeps calling its maker's servers while the tests run.
export const CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

function onPath(command) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

/** The browser's executable, or `undefined`. */
export function findBrowser(name) {
  const { variable, commands, places } = BROWSERS[name];
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, but no file is there.`);
  return chosen || commands.map(onPath).find(Boolean) || places.find(existsSync);
}

/** Installs the browser with apt if it is missing. Throws, with what to install, if that is not the way here. */
export function ensureBrowser(name) {
  if (findBrowser(name)) return;
  const { variable, aptPackage, product } = BROWSERS[name];
  if (onPath("apt-get")) {
    console.log(`Installing ${aptPackage} with apt...`);
    const prefix = process.getuid?.() === 0 ? [] : ["sudo", ...(process.stdin.isTTY ? [] : ["-n"])];
    for (const words of [["update"], ["install", "-y", aptPackage]]) {
      const [command, ...args] = [...prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...words];
      spawnSync(command, args, { stdio: "inherit" });
    }
  }
  if (!findBrowser(name)) {
    throw new Error(
      `No browser was found. Install ${product} (on Debian: sudo apt-get install ${aptPackage}), ` +
        `then put it on PATH or set ${variable} to its executable.`,
    );
  }
}
