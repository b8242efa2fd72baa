import type { Behaviour } from "fnbus";

export const STORAGES = ["local", "session", "none"] as const;

export const defaults = {
  draftKey: "",
  draftOwner: "",
  draftStorage: "local" as (typeof STORAGES)[number],
  draftDays: 14,
  autoRestore: true,
  saveDelay: 500,
  saveUrl: "",
  saveMethod: "POST",
  unsavedText: "Your draft could not be saved.",
};

export type AutosaveOptions = typeof defaults;

/** The members of the behaviour that a helper uses. */
export type Owner<Member extends keyof Behaviour> = Pick<Behaviour<AutosaveOptions, HTMLFormElement>, Member>;
