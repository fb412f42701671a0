/** `LNGKIT_FUZZ=20` makes the generated tests twenty times as long, and `LNGKIT_SEED` starts them elsewhere. */
export const SCALE = Number(process.env.LNGKIT_FUZZ ?? 1);
export const SEED = Number(process.env.LNGKIT_SEED ?? 1);
