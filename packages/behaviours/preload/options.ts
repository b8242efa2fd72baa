export interface PreloadOptions {
  images: string[];
  folder: string;
  count: number;
  extension: string;
  first: number;
  digits: number;
  concurrency: number;
  autostart: boolean;
}

export const defaults: PreloadOptions = {
  images: [],
  folder: "",
  count: 0,
  extension: "jpg",
  first: 1,
  digits: 1,
  concurrency: 4,
  autostart: true,
};
