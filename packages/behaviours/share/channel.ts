/** Tabs that run different releases meet under this name, so its number changes whenever `SharedEvent` does. */
const CHANNEL_NAME = "fnbus-share-1";

export interface SharedEvent {
  readonly type: string;
  readonly namespace: string;
  readonly detail: object;
}

type Receiver = (event: SharedEvent) => void;

const receivers = new Set<Receiver>();
/** One for the whole tab, since a channel hears all others, those of its own tab too. */
let channel: BroadcastChannel | undefined;
let isReceiving = false;

/** Hears the other tabs until the signal aborts. */
export function receiveShared(receiver: Receiver, signal: AbortSignal): void {
  receivers.add(receiver);
  open();
  // An open channel would cost the page its place in the back/forward cache.
  window.addEventListener("pagehide", () => close(), { signal });
  window.addEventListener("pageshow", () => open(), { signal });
  signal.addEventListener("abort", () => {
    receivers.delete(receiver);
    if (receivers.size === 0) close();
  });
}

/** What a listener emits in answer to a shared event is not sent: every tab would answer every other, without end. */
export function sendShared(event: SharedEvent): void {
  if (isReceiving) return;
  // A page that is being left may still emit.
  const sender = channel ?? new BroadcastChannel(CHANNEL_NAME);
  sender.postMessage(event);
  if (sender !== channel) sender.close();
}

function open(): void {
  channel ??= new BroadcastChannel(CHANNEL_NAME);
  channel.onmessage = ({ data }: MessageEvent<SharedEvent>) => {
    isReceiving = true;
    try {
      for (const receiver of receivers) receiver(data);
    } finally {
      isReceiving = false;
    }
  };
}

function close(): void {
  channel?.close();
  channel = undefined;
}
