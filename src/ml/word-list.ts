/** The words of a table that white space divides. */
export const words = (list: string): string[] => list.trim().split(/\s+/);
