import { type Answer, RequestError, type SendOptions, send } from "fnbus/interfaces";

// Browsers let 64 KiB outlive a page, for all of its requests together, and fail the request that goes over.
const BUDGET = 60_000;

let bytesInFlight = 0;

/** Sends a request so that it outlives the page if there is room for that, and else as any other. */
export async function sendWithKeepalive(request: Parameters<typeof send>[0], options: SendOptions): Promise<Answer> {
  // A form's encoding has one byte to a character.
  const bytes = String(request.body).length;
  if (bytesInFlight + bytes > BUDGET) return send(request, options);
  bytesInFlight += bytes;
  try {
    return await send(request, { ...options, keepalive: true });
  } catch (error) {
    if (!(error instanceof RequestError && error.reason === "network")) throw error;
  } finally {
    bytesInFlight -= bytes;
  }
  // The page's own beacons may have used the budget up, which looks the same as a network that is down.
  // So does the page's end, though the request goes on; but no timer fires after that.
  await new Promise((resolve) => setTimeout(resolve));
  return send(request, options);
}
