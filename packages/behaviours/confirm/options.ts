export interface ConfirmOptions {
  /** The question. It has the behaviour's name so that `data-confirm="Sure?"` sets it. */
  confirm: string;
  heading: string;
  yesLabel: string;
  noLabel: string;
  /** Colours the yes button as a warning. */
  danger: boolean;
}

export const defaults: ConfirmOptions = {
  confirm: "Are you sure?",
  heading: "",
  yesLabel: "OK",
  noLabel: "Cancel",
  danger: false,
};
