import { lezer } from "@lezer/generator/rollup";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [lezer()],
  // The server puts a fresh nonce here, which lets CodeMirror add its styles under a strict policy.
  html: { cspNonce: "CSP_NONCE" },
  build: {
    outDir: "target/classes/workbench",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
  },
});
