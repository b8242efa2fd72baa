import { Behaviour, bus, define, start, stop } from "fnbus";
import { adopt, useJQuery } from "fnbus/jquery";
import $ from "jquery";
import { expect, onTestFinished, test } from "vitest";

test("as modules, with no global, in the DOM that apps test in", () => {
  const log: string[] = [];
  class Bell extends Behaviour {
    setup() {
      this.on("click change", ({ type }) => log.push(type));
    }
    ring() {
      return "ding";
    }
  }
  define("bell", Bell);
  expect(() => adopt("select2")).toThrow("adopt needs jQuery");
  useJQuery($);
  const { trigger } = $.event;
  [$].forEach(useJQuery);
  expect($.event.trigger).toBe(trigger);

  document.body.innerHTML = `<button class="fn-bell"></button>`;
  start();
  onTestFinished(stop);
  onTestFinished(bus.on("saved", ({ detail }) => log.push(detail)));
  document.body.addEventListener("change", () => log.push("native change"));
  const button = $("button").on("after_ring", (_, { result }) => void log.push(result));
  button.trigger("click").trigger("change").trigger("saved", ["saved"]).bell("ring");
  expect(log).toEqual(["click", "change", "saved", "ding"]);
});
