import { computed, signal } from "@preact/signals";
import { THEMES, type ThemeName } from "../shared/theme.ts";

const systemDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): ThemeName => (systemDark.matches ? "dark" : "light");

export const themeName = signal(systemTheme());
export const theme = computed(() => THEMES[themeName.value]);

systemDark.addEventListener("change", () => {
  themeName.value = systemTheme();
});

/** On a phone the controls are a sheet over the map. */
export const sheetOpen = signal(false);
