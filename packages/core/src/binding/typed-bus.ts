import { type EmitOptions, bus as plainBus } from "../events/bus.js";
import type { ListenOptions } from "../events/bus-listener.js";
import type { FnEvent } from "../events/event.js";
import type { MittLike } from "../events/link.js";
import type { CheckedName, DetailOf } from "./types.js";

type EmitArguments<Name extends string> =
  undefined extends DetailOf<Name>
    ? [detail?: DetailOf<Name>, options?: EmitOptions]
    : [detail: DetailOf<Name>, options?: EmitOptions];

export interface Bus {
  /** Listens for a name, for several with spaces between them, or for `"*"`. Gives the function that stops it. */
  on<Name extends string>(
    name: CheckedName<Name>,
    handler: (event: FnEvent<DetailOf<Name>>) => unknown,
    options?: ListenOptions,
  ): () => void;
  /** Removes listeners that `bus.on` added, by type, by namespace (`".mine"`) or by both. */
  off(name: string, handler?: (event: never) => unknown): void;
  /** Gives `false` if the event was cancelled. */
  emit<Name extends string>(name: Name, ...rest: EmitArguments<Name>): boolean;
  /** Joins a mitt emitter to the bus, both ways. Gives the function that parts them. */
  link(emitter: MittLike): () => void;
}

/** The bus, with the types that the event map and the behaviours' hooks give to its names. */
export const bus: Bus = plainBus;
