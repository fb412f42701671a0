/// <reference types="lngkit/vite/client" />
import { browserStore, manager } from "lngkit";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { options } from "virtual:lngkit";
import { Shop } from "./shop.tsx";

// If the visitor's language does not load, the shop opens in the language of the code, and says so.
const startFailed = await manager.start({ ...options, store: browserStore() }).then(
  () => false,
  () => true,
);

createRoot(document.getElementById("shop")!).render(
  <StrictMode>
    <Shop startFailed={startFailed} />
  </StrictMode>,
);
