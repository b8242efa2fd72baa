import { existsSync } from "node:fs";
import { aptInstall, onPath } from "./apt.mjs";

// Named, since the browsers accept any of several fonts, and the layout tests should always see the same.
const FONTS = "fonts-dejavu-core";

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
    packages: ["chromium-headless-shell"],
    product: "Google Chrome or Chromium",
  },
  firefox: {
    variable: "FIREFOX_PATH",
    commands: ["firefox-esr", "firefox", "firefox.exe"],
    places: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
    packages: ["firefox-esr"],
    product: "Firefox",
  },
  webkit: {
    variable: "WEBKIT_DRIVER_PATH",
    commands: ["WebKitWebDriver"],
    places: [],
    // WebKitGTK has no headless mode, so it gets a virtual display.
    helpers: ["xvfb-run", "xauth"],
    packages: ["webkit2gtk-driver", "xvfb", "xauth"],
    product: "WebKitGTK's WebDriver",
  },
};

// Without these, Chromium keeps calling its maker's servers while the tests run.
export const CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

/** The browser's executable, or `undefined`. */
export function findBrowser(name) {
  const { variable, commands, places } = BROWSERS[name];
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, but no file is there.`);
  return chosen || commands.map(onPath).find(Boolean) || places.find(existsSync);
}

function whatIsMissing(name) {
  const { variable, product, helpers = [] } = BROWSERS[name];
  if (!findBrowser(name)) return `Install ${product}, then put it on PATH or set ${variable} to its executable.`;
  const absent = helpers.filter((command) => !onPath(command));
  return absent.length ? `${product} needs ${absent.join(" and ")} on PATH.` : undefined;
}

/** The browser's executable. Throws, with what to install, if it cannot run. */
export function requireBrowser(name) {
  const missing = whatIsMissing(name);
  if (!missing) return findBrowser(name);
  throw new Error(
    `No browser is ready. ${missing} On Debian: sudo apt-get install ${BROWSERS[name].packages.join(" ")}`,
  );
}

/** Installs the browser with apt if it is missing. Throws, with what to install, if that is not the way here. */
export function ensureBrowser(name) {
  if (whatIsMissing(name)) aptInstall([...BROWSERS[name].packages, FONTS]);
  requireBrowser(name);
}
