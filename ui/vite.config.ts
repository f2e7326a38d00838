import optimizeLocales from "@react-aria/optimize-locales-plugin";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { splitOperations } from "./scripts/splitOperations.js";

export default defineConfig({
  // The catalogue is in English, so react-aria's own translations would only add weight.
  plugins: [react(), splitOperations(), { ...optimizeLocales.vite({ locales: ["en-US"] }), enforce: "pre" }],
  build: {
    modulePreload: { polyfill: false },
    // A dependency carries a directive for the React compiler, which is not used here.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
