import { expect, test } from "vitest";
import { readDatetime } from "../html-forms.js";
import { parseMoment } from "../parse.js";
import { relativeWords } from "../words.js";

const NOON = +new Date(2026, 5, 15, 12);
const read = (text, zone = "") => new Date(parseMoment(text, zone).time).toISOString();

test.each([
  "2026-03-01T14:30:00Z",
  "2026-03-01T14:30Z",
  "2026-03-01T15:30:00+01:00",
  "2026-03-01T09:30:00-0500",
  "2026-03-01 20:00:00.000123+05:30",
  "2026-03-01 16:30:00+02",
  "2026-03-01 14:30:00 UTC",
  "2026-03-01 15:30:00 +0100",
  "2026-03-01 15:30:00.000000 Europe/Berlin",
  "2026-03-01 09:30 America/New_York",
  "2026-03-01 9:30 am America/New_York",
  "2026-03-01T11:30 America/Argentina/Buenos_Aires",
  "2026-03-01 09:30 Etc/GMT+5",
  "2026-03-01T15:30:00+01:00[Europe/Paris]",
  "2026/03/01 14:30:00 +0000",
  "Sun, 01 Mar 2026 15:30:00.000000000 CET +01:00",
  "Sun, 1 Mar 2026 14:30:00 GMT",
  "Sunday, 01-Mar-2026 14:30:00 UTC",
  "1772375400",
  "1772375400000",
  "\n 2026-03-01t14:30:00z ",
])("reads %j whatever the timeZone", (text) => {
  expect(read(text, "Asia/Tokyo")).toBe("2026-03-01T14:30:00.000Z");
});

test.each([
  ["2026-03-01 14:30:00", "UTC", "2026-03-01T14:30"],
  ["March 1, 2026, 2:30 p.m.", "UTC", "2026-03-01T14:30"],
  ["Sept. 1, 2026, 12 a.m.", "UTC", "2026-09-01T00:00"],
  ["Dec. 20, 2026, noon", "UTC", "2026-12-20T12:00"],
  ["Dec. 20, 2026, midnight", "Asia/Kolkata", "2026-12-19T18:30"],
  ["March 01, 2026 14:30", "America/New_York", "2026-03-01T19:30"],
  ["2026-03-08 03:30:00", "America/New_York", "2026-03-08T07:30"],
  ["2026-03-29 01:30:00", "Europe/Berlin", "2026-03-29T00:30"],
])("reads %j in %s", (text, zone, utc) => {
  expect(read(text, zone)).toBe(`${utc}:00.000Z`);
});

test("with no zone at all, a time and a day are the reader's", () => {
  expect(parseMoment("2026-03-01 14:30:00", "")).toEqual({ time: +new Date(2026, 2, 1, 14, 30), precision: "time" });
  expect(parseMoment("2026-03-01", "Asia/Tokyo")).toEqual({ time: +new Date(2026, 2, 1), precision: "day" });
});

test.each([
  "None",
  "Order 12",
  "2026-13",
  "2025-W53",
  "02-30",
  "24:00",
  "0000",
  "20260301",
  "01/03/2026",
  "2026-02-30",
  "2026-13-01",
  "2026-03-00",
  "2026-03-011",
  "0000-00-00 00:00:00",
  "0001-01-01T00:00:00Z",
  "2026-03-01T25:00Z",
  "2026-03-01T14:61Z",
  "2026-03-01 14",
  "2026-03-01 14:30 CST",
  "Smarch 1, 2026",
  "PT",
  "P1Y",
  "4h 3x",
])("refuses %j", (text) => {
  expect(readDatetime(text, "", NOON)).toBeUndefined();
});

test.each([
  ["2026-06-15 11:59:01", "now"],
  ["2026-06-15 12:00:30", "now"],
  ["2026-06-15 11:56:01", "3 minutes ago"],
  ["2026-06-15 11:00:01", "59 minutes ago"],
  ["2026-06-15 12:59:50", "in 1 hour"],
  ["2026-06-15 14:59:59", "in 3 hours"],
  ["2026-06-14 12:00:01", "23 hours ago"],
  ["2026-06-14 00:10:00", "yesterday"],
  ["2026-06-13 23:00:00", "2 days ago"],
  ["2026-06-15", "today"],
  ["2026-06-16", "tomorrow"],
  ["2026-06-08", "1 week ago"],
  ["2026-05-16", "4 weeks ago"],
  ["2026-04-20", "1 month ago"],
  ["2025-06-16", "11 months ago"],
  ["2028-06-15", "in 2 years"],
  ["12026-06-15", "in 10,000 years"],
  ["2026", "this year"],
  ["2025", "last year"],
  ["0037", "1,989 years ago"],
  ["2026-06", "this month"],
  ["2026-05", "last month"],
  ["2027-01", "in 7 months"],
  ["2023-12", "2 years ago"],
  ["2026-W25", "this week"],
  ["2026-W24", "last week"],
  ["2026-W27", "in 2 weeks"],
  ["2026-W53", "in 6 months"],
  ["06-14", "yesterday"],
  ["--12-25", "5 months ago"],
  ["02-29", "in 1 year"],
  ["09:00", "3 hours ago"],
  ["12:05:00.250", "in 5 minutes"],
])("at noon on 15 June 2026, %s is %j", (text, words) => {
  expect(relativeWords(readDatetime(text, "", NOON).moment, NOON, "en", "long")).toBe(words);
});
