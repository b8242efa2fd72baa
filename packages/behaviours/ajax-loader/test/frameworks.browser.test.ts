// Markup as each framework's documentation shows it, written for this test and model-labelled.
import { expect, test } from "vitest";
import { openAuto, redirect, wholePage } from "./support.js";

const input = (attributes = "") => `<input name="title" ${attributes}>`;

/** A field when it is valid and when it is wrong, and the messages for a save and a refusal. */
const FRAMEWORKS = {
  Bulma: {
    valid: `<div class="field">${input('class="input"')}<p class="help">A short one</p></div><a class="button is-danger" href="/x">Delete</a>`,
    wrong: `<div class="field">${input('class="input is-danger"')}<p class="help is-danger">Too short</p></div>`,
    success: '<div class="notification is-success"><button class="delete"></button>Words</div>',
    refusal: '<article class="message is-danger"><div class="message-body">Words</div></article>',
  },
  Foundation: {
    valid: `<div data-abide-error class="alert callout" style="display: none;">There are errors.</div><label>${input()}<span class="form-error">Needed</span></label>`,
    wrong: `<label class="is-invalid-label">${input('class="is-invalid-input"')}<span class="form-error is-visible">Needed</span></label>`,
    success: '<div class="callout success" data-closable><p>Words</p><button class="close-button">x</button></div>',
    refusal: '<div class="callout alert"><p>Words</p></div>',
  },
  "Laravel Breeze": {
    valid: input('class="border-gray-300 invalid:border-red-500"'),
    wrong: `<div>${input()}<ul class="text-sm text-red-600 space-y-1 mt-2"><li>Too short</li></ul></div>`,
    success: '<div class="font-medium text-sm text-green-600 dark:text-green-400">Words</div>',
    refusal: '<div class="bg-red-100 border-red-400 text-red-700" role="alert">Words</div>',
  },
  "Laravel Jetstream": {
    valid: input(),
    wrong: `<div>${input()}<p class="text-sm text-red-600 mt-2">Too short</p></div>`,
    success: '<div class="mb-4 font-medium text-sm text-green-600">Words</div>',
  },
  "Rails with Tailwind": {
    valid: input('class="border-gray-400"'),
    wrong: `<div id="error_explanation" class="bg-red-50 text-red-500"><h2>1 error</h2></div><div class="field_with_errors">${input()}</div>`,
    success: '<p class="py-2 bg-green-50 text-green-500" id="notice">Words</p>',
    refusal: '<p class="py-2 bg-red-50 text-red-500" id="alert">Words</p>',
  },
  "GOV.UK": {
    valid: `<div class="govuk-form-group">${input('class="govuk-input"')}</div><div class="govuk-warning-text">It is public.</div>`,
    wrong: `<div class="govuk-form-group govuk-form-group--error"><p class="govuk-error-message">Enter a title</p>${input('class="govuk-input govuk-input--error"')}</div>`,
    success:
      '<div class="govuk-notification-banner govuk-notification-banner--success" role="alert"><div class="govuk-notification-banner__content">Words</div></div>',
    refusal:
      '<div class="govuk-error-summary"><div role="alert"><div class="govuk-error-summary__body">Words</div></div></div>',
  },
  "ASP.NET": {
    valid: `<div class="text-danger validation-summary-valid"><ul><li style="display:none"></li></ul></div>${input()}<span class="text-danger field-validation-valid"></span>`,
    wrong: `<div>${input('class="input-validation-error"')}<span class="text-danger field-validation-error">Needed</span></div>`,
    success: '<div class="alert alert-success alert-dismissible" role="alert">Words</div>',
    refusal: '<div class="alert alert-danger alert-dismissible" role="alert">Words</div>',
  },
  Symfony: {
    valid: `<div class="mb-3">${input('class="form-control"')}</div>`,
    wrong: `<div class="mb-3">${input('class="form-control is-invalid"')}<div class="invalid-feedback d-block">Too short</div></div>`,
    success: '<div class="flash-notice">Words</div>',
    refusal: '<div class="flash-error">Words</div>',
  },
  "Phoenix 1.6": {
    valid: input(),
    wrong: `<div>${input()}<span class="invalid-feedback" phx-feedback-for="post[title]">is too short</span></div>`,
    success: '<p class="alert alert-info" role="alert">Words</p><p class="alert alert-danger" role="alert"></p>',
    refusal: '<p class="alert alert-info" role="alert"></p><p class="alert alert-danger" role="alert">Words</p>',
  },
  "Phoenix 1.7": {
    valid: input('class="border-zinc-300"'),
    wrong: `<div>${input('class="border-rose-400"')}<p class="mt-3 flex text-sm text-rose-600">is too short</p></div>`,
    success:
      '<div id="flash-group"><div id="flash-info" role="alert" class="bg-emerald-50 text-emerald-800"><p>Words</p></div><div id="client-error" role="alert" class="bg-rose-50" hidden>Offline</div></div>',
    refusal:
      '<div id="flash-group"><div id="flash-error" role="alert" class="bg-rose-50 text-rose-900"><p>Words</p></div></div>',
  },
};

test.each(Object.entries(FRAMEWORKS))("%s: errors, a refusal and a save are told apart", async (_, markup) => {
  const { valid, wrong, success, refusal } = markup;
  const form = (field) =>
    `<form class="fn-ajaxLoader" action="/save" method="post" data-refresh="#list">${field}<button id="save">Save</button></form>`;
  const { page, click, server, details, notices, focused } = await openAuto(
    `<p id="list"></p>${form(valid)}`,
    {},
    { csp: false },
  );
  const ending = async (route, flash = "") => {
    Object.assign(server.routes, { "/save": route, "/list": wholePage(flash), "/": wholePage('<p id="list"></p>') });
    await click("#save");
    return [(await details("decided", "outcome")).at(-1), await notices()];
  };
  await page.fill("[name=title]", "Typed");
  expect(await ending(form(wrong))).toEqual(["invalid", []]);
  expect([await focused(), await page.inputValue("[name=title]")]).toEqual(["title", "Typed"]);
  expect(await ending(form(wrong))).toEqual(["invalid", []]);
  if (refusal) expect(await ending(redirect("/list"), refusal)).toEqual(["refused", ["Words"]]);
  expect(await ending(form(valid))).toEqual(["saved", []]);
  expect(await ending(redirect("/list"), success)).toEqual(["saved", ["Words"]]);
});
