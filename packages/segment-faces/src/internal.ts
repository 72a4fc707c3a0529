export { GuardedWalker } from "./guarded-walker.ts";
export { ImplicitIndex } from "./implicit/implicit-index.ts";
