import { Moon, Sun } from "lucide-preact";
import { HowItWorks } from "../how/how-it-works.tsx";
import { chooseTheme, themeName } from "../state/appearance.ts";
import { linked } from "../state/link.ts";
import { changeWorkspace, page } from "../state/workspace.ts";
import { DropZone } from "./drop-zone.tsx";
import { IconButton } from "./fields.tsx";
import { MapStage } from "./map-stage.tsx";
import { NoticeCard } from "./notice-card.tsx";
import { Panel } from "./panel.tsx";

const PAGES = [
  ["map", "Map"],
  ["how", "How it works"],
] as const;

function Header() {
  const other = themeName.value === "dark" ? "light" : "dark";
  return (
    <header class="header">
      <img src="./icon.svg" alt="" width={26} height={26} />
      <h1>manyfaces</h1>
      <p class="tagline">The block around any location, straight from raw lines</p>
      <nav aria-label="Views">
        {PAGES.map(([name, title]) => (
          <button
            type="button"
            key={name}
            aria-current={page.value === name ? "page" : undefined}
            onClick={() => changeWorkspace({ page: name })}
          >
            {title}
          </button>
        ))}
      </nav>
      <IconButton
        icon={other === "dark" ? Moon : Sun}
        label={`Switch to the ${other} theme`}
        onClick={() => chooseTheme(other)}
      />
    </header>
  );
}

export function App() {
  return (
    <>
      <Header />
      <main data-linked={linked.value}>
        {/* The map keeps its size and its state under the other view. */}
        <div class="map-page" inert={page.value !== "map"}>
          <Panel />
          <MapStage />
          <NoticeCard />
        </div>
        {page.value === "how" && <HowItWorks />}
      </main>
      <DropZone />
    </>
  );
}
