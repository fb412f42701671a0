/** A React and Vite app from before anyone thought of translating it. */
export const HARD_CODED_APP = {
  "package.json": {
    name: "plant-club",
    type: "module",
    dependencies: { lngkit: "*", react: "*", "react-dom": "*" },
    devDependencies: { "@vitejs/plugin-react": "*", typescript: "*", vite: "*" },
  },
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      module: "preserve",
      target: "es2023",
      jsx: "react-jsx",
      noEmit: true,
      skipLibCheck: true,
    },
    include: ["src"],
  },
  "vite.config.ts": `import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [react()] });
`,
  "index.html":
    '<!doctype html><meta charset="utf-8"><div id="root" data-member="Ada"></div><script type="module" src="/src/main.tsx"></script>',
  "src/main.tsx": `import { createRoot } from "react-dom/client";
import { App } from "./app";

const root = document.getElementById("root")!;
createRoot(root).render(<App member={root.dataset.member!} />);
`,
  "src/app.tsx": `import { useEffect, useState } from "react";
import { Reminder } from "./reminder";

export function App({ member }: { member: string }) {
  const [query, setQuery] = useState("");
  useEffect(() => {
    document.title = "Your plant club";
  }, []);
  return (
    <main className="page wide">
      <img src="data:," alt="A fern in a pot" />
      <h1>Your plants</h1>
      <p>{\`Welcome back, \${member}!\`}</p>
      <input
        type="search"
        placeholder="Search by name"
        aria-label="Search your plants"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      {query && <p role="status">Nothing was found.</p>}
      <Reminder heading="Due today" days={3} />
      <footer>
        New here? Read the <a href="/guide">care guide</a> before you
        start.
      </footer>
    </main>
  );
}
`,
  "src/reminder.tsx": `import { useState } from "react";

export const Reminder = ({ heading, days }: { heading: string; days: number }) => {
  const [isWatered, setWatered] = useState(false);
  return (
    <section data-state={isWatered ? "done" : "open"}>
      <h2>{heading}</h2>
      {isWatered ? <p>All done for today.</p> : <p>Last watered {days} days ago</p>}
      <button title="Keeps your diary up to date" onClick={() => setWatered(!isWatered)}>
        {isWatered ? "Undo" : "Mark as watered"}
      </button>
    </section>
  );
};
`,
};
