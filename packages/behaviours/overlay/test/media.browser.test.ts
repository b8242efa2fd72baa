import { expect, onTestFinished, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { serve } from "../../../../test/support/server.js";

const opener = '<button id="open" class="fn-overlay" data-source="#source">Open</button>';

test("video and audio stop at closing, also in a shadow root or the site's own frame, which keeps its text", async () => {
  const { page } = await openPage({
    body: `${opener}<div id="source" hidden><video></video><audio></audio><p id="host"></p><iframe src="/own"></iframe></div>`,
    routes: { "/own": "<video></video><input>" },
  });
  await page.click("#open");
  await page.frameLocator("iframe").locator("input").fill("typed");
  await page.evaluate(() => {
    const inShadow = host.attachShadow({ mode: "open" }).appendChild(document.createElement("video"));
    window.players = [...source.querySelectorAll("video,audio"), inShadow, frames[0].document.querySelector("video")];
    for (const player of players) {
      player.srcObject = new AudioContext().createMediaStreamDestination().stream;
      player.play().catch(() => {});
    }
  });
  const paused = () => page.evaluate(() => players.map((player) => player.paused));
  expect(await paused()).toEqual([false, false, false, false]);
  await page.getByRole("button", { name: "Close" }).click();
  expect(await paused()).toEqual([true, true, true, true]);
  expect(await page.evaluate(() => frames[0].document.querySelector("input").value)).toBe("typed");
});

test("another site's frame is unloaded until the next opening, unless it is to be kept", async () => {
  const other = await serve({ "/player": "<p>Playing</p>", "/card": "<input>" });
  onTestFinished(() => other.close());
  const { page } = await openPage({
    csp: false,
    body: `${opener}<div id="source" hidden><iframe id="player" src="${other.origin}/player"></iframe>
      <iframe id="card" data-fn-keep src="${other.origin}/card"></iframe></div>`,
  });
  const isLoaded = () => page.frames().some((frame) => frame.url().endsWith("/player"));
  const steps = await page.evaluate(() => history.length);
  await page.click("#open");
  await page.frameLocator("#card").locator("input").fill("4242");
  expect(isLoaded()).toBe(true);
  other.requests.length = 0;

  await page.getByRole("button", { name: "Close" }).click();
  await expect.poll(isLoaded).toBe(false);
  // A frame that loads again would have been asked for before this is.
  await page.evaluate((url) => fetch(url, { mode: "no-cors" }).then(() => {}), `${other.origin}/card`);
  expect(other.requests.map(({ path }) => path)).toEqual(["/card"]);

  await page.click("#open");
  await page.frameLocator("#player").getByText("Playing").waitFor();
  expect(await page.frameLocator("#card").locator("input").inputValue()).toBe("4242");
  expect(await page.evaluate(() => history.length)).toBe(steps);
});
