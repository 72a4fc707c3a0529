export const RADIAN: number = Math.PI / 180;
/** One degree of the equator, in metres. */
export const DEGREE: number = 6378137 * RADIAN;
export const ECCENTRICITY_SQUARED: number = 0.0066943799901413165;
