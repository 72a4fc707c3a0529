import { computed, signal } from "@preact/signals";
import { THEMES, type ThemeName } from "../shared/theme.ts";

/** In `localStorage`, which can be read before the first paint. The number is the format's version. */
const THEME_KEY = "manyfaces.1.theme";

const systemDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): ThemeName => (systemDark.matches ? "dark" : "light");

/** Where the browser forbids storage, the theme lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function currentTheme(): ThemeName {
  const kept = withStorage((storage) => storage.getItem(THEME_KEY));
  return kept === "dark" || kept === "light" ? kept : systemTheme();
}

export const themeName = signal(currentTheme());
export const theme = computed(() => THEMES[themeName.value]);

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(name: ThemeName): void {
  withStorage((storage) =>
    name === systemTheme() ? storage.removeItem(THEME_KEY) : storage.setItem(THEME_KEY, name),
  );
  themeName.value = name;
}

systemDark.addEventListener("change", () => {
  themeName.value = currentTheme();
});

/** On a phone the controls are a sheet over the map. */
export const sheetOpen = signal(false);
