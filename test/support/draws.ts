import { inject } from "vitest";

/** How many cases a property gets. The conformance suite draws all, and the unit tests the first fifth. */
export const draws = (all: number): number => (inject("drawsAll") ? all : Math.ceil(all / 5));
