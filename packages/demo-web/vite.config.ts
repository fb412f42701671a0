import react from "@vitejs/plugin-react";
import { lngkit } from "lngkit/vite";
import { defineConfig } from "vite";

// The plug-in finds lngkit.config.json at the root of the monorepo, where all its apps share locales/.
export default defineConfig({ plugins: [react(), lngkit()] });
