/** The program was called wrongly, in an argument or a setting, as against a flow that is wrong. */
export class WrongCall extends Error {}
