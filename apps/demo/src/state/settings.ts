import { computed, signal } from "@preact/signals";
import type { Rules, Sample } from "../shared/model.ts";
import { parseAddress, type Settings } from "./address.ts";

export const settings = signal(parseAddress(location.hash));

export function change(changes: Partial<Settings>): void {
  settings.value = { ...settings.peek(), ...changes };
}

export function changeRules(changes: Partial<Rules>): void {
  change({ rules: { ...settings.peek().rules, ...changes } });
}

export function changeSample(changes: Partial<Sample>): void {
  change({ sample: { ...settings.peek().sample, ...changes } });
}

// One signal per setting, so that panning the map, say, recomputes nothing.
const setting = <Name extends keyof Settings>(name: Name) => computed(() => settings.value[name]);
export const page = setting("page");
export const sample = setting("sample");
export const rules = setting("rules");
export const pin = setting("pin");
export const coloring = setting("coloring");
export const algorithm = setting("algorithm");
export const tiles = setting("tiles");
