/** Why a match cannot be rewritten. It completes "was left as it is: …". */
export class Obstacle extends Error {}
