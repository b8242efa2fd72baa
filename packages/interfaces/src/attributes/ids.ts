let lastId = 0;

/** An id that is not in the page, even if the page was restored from a snapshot that has earlier ones. */
export function uniqueId(): string {
  let id: string;
  do id = `fnbus-${++lastId}`;
  while (document.getElementById(id));
  return id;
}

export function isGeneratedId(id: string): boolean {
  return /^fnbus-\d+$/.test(id);
}
