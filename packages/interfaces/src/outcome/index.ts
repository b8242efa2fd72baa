// How a request ended: `examine` finds the evidence in what came back, and `decideOutcome` weighs it.
export { decideOutcome, type Evidence, type Verdict } from "./decide.js";
export { carryMessages, notShownIn, showCarriedMessages, showMessages } from "./delivery.js";
export { type Arrival, examine, type Findings, type Sending } from "./examine.js";
export { notePage, noteThisPage, type Sign } from "./standing.js";
