export type i32 = number;
export type f64 = number;
