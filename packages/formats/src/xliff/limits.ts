/** Of a file. It also bounds the characters of all its texts, which references to inline codes can multiply. */
export const MAX_BYTES = 100_000_000;

export const MAX_DEPTH = 100;

export const MAX_UNIT_ELEMENTS = 10_000;

/** Of one source or target, in UTF-16 code units. */
export const MAX_TEXT_LENGTH = 1_000_000;
