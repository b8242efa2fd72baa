import { LOW_STOCK } from "./storage/products.js";

const HUES = 6;
const dollars = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });
const day = new Intl.DateTimeFormat("en-US", { dateStyle: "medium" });

/** The templates' helpers. */
export const format = {
  money: (cents: number) => dollars.format(cents / 100),
  number: (value: number) => value.toLocaleString("en-US"),
  day: (time: number) => day.format(time),
  timestamp: (time: number) => new Date(time).toISOString(),
  initials: (name: string) =>
    name
      .match(/(?<!\S)[\p{L}\d]/gu)
      ?.slice(0, 2)
      .join("")
      .toUpperCase(),
  hue: (id: number) => id % HUES,
  isLow: (stock: number) => stock <= LOW_STOCK,
};
