import "@fontsource-variable/inter/wght.css";
import "ol/ol.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/panel.css";
import "./styles/map.css";
import "./styles/cards.css";
import "./styles/phone.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { themeName } from "./state/appearance.ts";
import { followReading } from "./state/files.ts";
import { followAddress } from "./state/link.ts";
import { followPin } from "./state/pinned.ts";
import { expireRaces } from "./state/race.ts";
import { followSamples } from "./state/samples.ts";
import { summary } from "./state/scene.ts";
import { followJobs } from "./state/solution.ts";
import { keepWorkspace, restoreWorkspace } from "./state/storage.ts";
import { followTools } from "./state/tools.ts";
import { App } from "./ui/app.tsx";
import { keepFocus } from "./ui/keep-focus.ts";
import { listenForShortcuts } from "./ui/shortcuts.ts";

effect(() => {
  document.documentElement.dataset.theme = themeName.value;
});

await restoreWorkspace();
followAddress();
keepWorkspace();
followSamples();
followReading();
summary.start();
followJobs();
followPin();
followTools();
expireRaces();
listenForShortcuts();

const root = document.getElementById("app") ?? document.body;
keepFocus(root);
render(<App />, root);
