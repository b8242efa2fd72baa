import type { Picture } from "../storage/pictures.js";

const MEGABYTE = 1024 * 1024;
export const MAX_PICTURE_BYTES = 2 * MEGABYTE;

// How each format starts, and a mark that a file which was cut short lacks. SVG is left out: it can carry scripts.
const FORMATS: Record<string, (bytes: Buffer) => boolean> = {
  "image/png": (bytes) => has(bytes, 0, "\x89PNG\r\n\x1a\n") && has(bytes, 12, "IHDR") && bytes.includes("IEND"),
  "image/jpeg": (bytes) => has(bytes, 0, "\xff\xd8\xff") && bytes.includes("\xff\xd9", 0, "latin1"),
  "image/gif": (bytes) => (has(bytes, 0, "GIF87a") || has(bytes, 0, "GIF89a")) && bytes.includes("\0;", 13),
  "image/webp": (bytes) =>
    has(bytes, 0, "RIFF") && has(bytes, 8, "WEBPVP8") && bytes.readUInt32LE(4) + 8 <= bytes.length,
};

function has(bytes: Buffer, offset: number, mark: string): boolean {
  return bytes.toString("latin1", offset, offset + mark.length) === mark;
}

/** Neither member is set if no file was chosen. */
export interface Upload {
  picture?: Picture;
  error?: string;
}

/** Judges a file by its bytes. Its name, and the type that the browser claims, are ignored. */
export async function readUpload(file: unknown): Promise<Upload> {
  if (!(file instanceof File) || (file.size === 0 && file.name === "")) return {};
  if (file.size > MAX_PICTURE_BYTES) {
    return { error: `That file is over ${MAX_PICTURE_BYTES / MEGABYTE} MB. Choose a smaller picture.` };
  }
  const bytes = Buffer.from(await file.arrayBuffer());
  const type = Object.keys(FORMATS).find((candidate) => FORMATS[candidate]?.(bytes));
  return type ? { picture: { type, bytes } } : { error: "That file is not a whole PNG, JPEG, GIF or WebP picture." };
}
