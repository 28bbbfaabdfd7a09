import { defineConfig } from "vitest/config";

// These need the npm registry, so they are apart from `npm test`.
export default defineConfig({
  test: {
    include: ["test/install/*.install.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
});
