export const RADIAN: number = Math.PI / 180;
/** Of the equator, in metres, as is the length of one degree of it. */
export const RADIUS: number = 6378137;
export const DEGREE: number = RADIUS * RADIAN;
export const ECCENTRICITY_SQUARED: number = 0.0066943799901413165;
