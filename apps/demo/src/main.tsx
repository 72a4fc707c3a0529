import "@fontsource-variable/inter/wght.css";
import "ol/ol.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/panel.css";
import "./styles/map.css";
import "./styles/cards.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { themeName } from "./state/appearance.ts";
import { followAddress } from "./state/link.ts";
import { followPin } from "./state/pinned.ts";
import { expireRaces } from "./state/race.ts";
import { anyEdits } from "./state/scene.ts";
import { followJobs } from "./state/solution.ts";
import { App } from "./ui/app.tsx";
import { listenForShortcuts } from "./ui/shortcuts.ts";

effect(() => {
  document.documentElement.dataset.theme = themeName.value;
});
// Edits are in no link and no file until they are exported.
addEventListener("beforeunload", (event) => anyEdits.value && event.preventDefault());

followAddress();
followJobs();
followPin();
expireRaces();
listenForShortcuts();
render(<App />, document.getElementById("app") ?? document.body);
