/** The share of pixels that differ between two PNG pictures. What only one of them covers counts as different. */
export function difference(page, one: Buffer, other: Buffer): Promise<number> {
  return page.evaluate(
    async (files) => {
      const pictures = await Promise.all(
        files.map((file) => createImageBitmap(new Blob([Uint8Array.from(atob(file), (it) => it.charCodeAt(0))]))),
      );
      const [width, height] = ["width", "height"].map((side) => Math.max(...pictures.map((it) => it[side])));
      const [a, b] = pictures.map((picture) => {
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(picture, 0, 0);
        return context.getImageData(0, 0, width, height).data;
      });
      let different = 0;
      for (let at = 0; at < a.length; at += 4) {
        if ([0, 1, 2, 3].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > 8)) different++;
      }
      return different / (width * height);
    },
    [one, other].map((file) => file.toString("base64")),
  );
}

/**
 * A picture of an element at a given width. It is moved onto whole pixels, since text is drawn a little otherwise
 * between them, and is given no focus ring.
 */
export async function pictureOf(element, width: number): Promise<Buffer> {
  await element.evaluate((element, width) => {
    document.activeElement.blur();
    Object.assign(element.style, { boxSizing: "border-box", width: `${width}px` });
    for (const moved of [window.frameElement, element].filter(Boolean)) {
      Object.assign(moved.style, { position: "relative", left: 0, top: 0 });
      const box = moved.getBoundingClientRect();
      for (const side of ["left", "top"]) moved.style[side] = `${Math.ceil(box[side]) - box[side]}px`;
    }
  }, width);
  await element.page().mouse.move(0, 0);
  return element.screenshot({ animations: "disabled" });
}
