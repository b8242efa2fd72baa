const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = new RegExp(String.raw`^(${OCTET}(?:\.${OCTET}){3})(?:[:/](\d{1,5}))?$`);
const IPV6 = /^\[?([\da-f]*:[\da-f]*:[\da-f:.]*)(?:%\w+)?(?:\]|(?:\]:|\/)(\d{1,5}))?$/i;
const MAC = /^[\da-f]{2}([:-])[\da-f]{2}(?:\1[\da-f]{2}){4}$/i;

/**
 * Gives a function that reads a network address of this column, or gives `NaN`. An IPv6 address is too large for a
 * number, so what it gives is the address's rank.
 */
export function addressReader(column: string[]): (text: string) => number {
  let ranks: Map<string | undefined, number> | undefined;
  return (text) => {
    const key = keyOf(text);
    if (!key) return Number.NaN;
    ranks ??= new Map([...new Set(column.map(keyOf))].sort().map((each, rank) => [each, rank]));
    return ranks.get(key) ?? Number.NaN;
  };
}

/** A text whose plain order is that of the addresses: the kind, the address, then the port or the prefix's length. */
function keyOf(text: string): string | undefined {
  if (MAC.test(text)) return `mac ${text.toLowerCase().replaceAll("-", ":")}`;
  const four = IPV4.exec(text);
  const [, address, suffix = ""] = four ?? IPV6.exec(text) ?? [];
  const groups = address && (four ? address.split(".") : ipv6Groups(address));
  return groups ? [four ? "4" : "6", ...groups, suffix].map((group) => group.padStart(5, "0")).join("") : undefined;
}

function ipv6Groups(address: string): string[] | undefined {
  const url = `http://[${address}]`;
  if (!URL.canParse(url)) return undefined;
  const halves = new URL(url).hostname.slice(1, -1).split("::");
  const [head = [], tail = []] = halves.map((half) => half.split(":").filter(Boolean));
  return [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
}
