/** A call or a file that the command cannot work with. Its message is all that the user needs. */
export class Refusal extends Error {}
