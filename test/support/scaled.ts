import { inject } from "vitest";

/** How many cases a property draws, or how long a long input is: in full in the conformance suite, and else a fifth. */
export const scaled = (full: number): number => (inject("isFullScale") ? full : Math.ceil(full / 5));
