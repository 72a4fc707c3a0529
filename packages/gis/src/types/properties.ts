// How the types of users' properties pass from the input to the faces.
import type { GeoJsonProperties } from "geojson";

/** The properties of a feature, or of a collection or list of features. For other input they may be anything. */
type DeclaredIn<Input> = Input extends
  | { properties: infer P }
  | { features: Iterable<{ properties: infer P }> }
  | Iterable<{ properties: infer P }>
  ? unknown extends P
    ? GeoJsonProperties
    : P
  : GeoJsonProperties;

type KeyOfAny<P> = P extends unknown ? keyof P : never;
type ValueInAny<P, Key> = P extends unknown ? P[Key & keyof P] : never;

/** The fields of every type in a union. None is made optional, since released programs read them without a check. */
type Merged<P> = { [Key in KeyOfAny<P>]: ValueInAny<P, Key> };

/** Copies were first typed as GeoJsonProperties, so programs may read fields that the input does not declare. */
type AnyFields = NonNullable<GeoJsonProperties>;

/** What `pointProperties` copies. */
export type PropertiesOf<Input, P = DeclaredIn<Input>> = P extends object ? P & AnyFields : GeoJsonProperties;

export type Copied = boolean | readonly string[];

/** Tells the compiler what the option is. */
export interface Copying<Asked extends Copied> {
  readonly lineProperties?: Asked;
}

/** What `lineProperties` copies. Its fields are known only if it copies them all. */
export type CopiedFrom<Input, Asked> = [Asked] extends [true]
  ? (Merged<NonNullable<DeclaredIn<Input>>> & AnyFields) | null
  : GeoJsonProperties;
