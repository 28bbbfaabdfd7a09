import { expect, test } from "vitest";
import { Repository } from "./support.ts";

const ROUTES = `import express from "express";
const app = express();
app.get("/api/orders/:id", () => prisma.order.findFirst());
`;
const ORDERS = { title: "Orders", about: "Orders", paths: ["server/orders.js"] };

async function mapped() {
  const shop = new Repository({
    "server/orders.js": ROUTES,
    "server/schema.prisma":
      'datasource db {\n  url = env("DATABASE_URL")\n}\nmodel Order {\n  id Int\n}\nmodel Audit {\n  id Int\n}\n',
    "server/.env.example": "DATABASE_URL=x\nMAIL_FROM=someone\n",
    "web/api.js": 'import axios from "axios";\naxios.put("/api/orders/" + window.id + "/cancel");\n',
  });
  await shop.run("codemap write", { sections: [{ ...ORDERS, text: "Opening.\n\n- One\n- Two" }] });
  return shop;
}

test("the user's bullet keeps its place in a rewritten list, and is named as theirs", async () => {
  const shop = await mapped();
  shop.edit("CODEMAP.md", "- One\n", "- One\n- Ask Dana\n");
  await shop.run("codemap write", { sections: [{ title: "Orders", text: "New opening.\n\n- First\n- Second" }] });
  expect(shop.read("CODEMAP.md")).toContain("-->\n\nNew opening.\n\n- First\n- Ask Dana\n- Second\n");
  shop.write("server/orders.js", `${ROUTES}app.get("/api/orders/:id/status", () => 1);\n`);
  const { output, text } = await shop.perform("codemap section", { title: "Orders" });
  expect(output.usersLines).toEqual(["- Ask Dana"]);
  expect(text).toMatch(/in the facts:\n\n\+ GET \/api\/orders\/:id\/status \| inline in server\/orders.js$/);
});

test("a model that a feature uses is no gap, and variables come from schemas and samples", async () => {
  const [features, gaps] = (await mapped()).read("CODEMAP.md").split("## Gaps");
  expect(features).toContain("- Order (Prisma)");
  expect(gaps.match(/\w+(?= \(Prisma\))/g)).toEqual(["Audit"]);
  expect(gaps).toContain("- DATABASE_URL: `server/schema.prisma`\n- MAIL_FROM: `server/.env.example`\n");
});

test("a drift is spelt as the routes are and has its line, and facts stand apart from the prose", async () => {
  const shop = await mapped();
  shop.write("web/token.js", 'export const header = "Authorization";\n');
  await shop.run("stitch write", { backend: "server", frontends: ["web"], auth: "1. It signs in." });
  expect(shop.read("STITCH.md")).toContain("1. It signs in.\n\n- Credentials");
  expect(await shop.text("stitch verify")).toContain("`PUT /api/orders/:id/cancel` in `web/api.js:2` has no route.");
  shop.write("server/orders.js", `${ROUTES}app.put("/api/orders/:id/cancel", () => 1);\n`);
  expect(await shop.text("stitch diff")).toMatch(/^STITCH.md is behind the code/);
});
