import { expect, test } from "vitest";
import { exampleOf, Repository, UNASKED } from "./support.ts";

const driftsOf = async (repository, input) =>
  (await repository.run("stitch facts", input)).drifts.map(({ foundBy, what }) =>
    `${foundBy} ${what}`.replace(/ in `.*?`|`/g, ""),
  );

test.each([
  [
    "shop",
    ["POST /api/auth/login", "GET /api/orders", "POST /api/orders"],
    [
      "parsed PUT /api/orders/:id has the wrong method.",
      "parsed POST /api/orders/:id/refund has no route.",
      "names Order.coupon is not a field of the backend's Order.",
    ],
  ],
  [
    "blog",
    ["GET /api/files/*path", "GET /api/posts", "PATCH /api/posts/:id", "POST /api/subscribe"],
    ["parsed DELETE /api/posts/:id has the wrong method."],
  ],
  [
    "tasks",
    ["GET /api/v1/tasks/", "PATCH /api/v1/tasks/:task_id"],
    ["parsed POST /api/v1/tasks/:task_id/archive has no route."],
  ],
  [
    "library",
    ["GET /api/books/", "POST /api/books/:pk/lend-out/", "DELETE /api/loans/:pk/"],
    [
      "parsed POST /api/books/:pk/lend-out lacks the final slash.",
      "parsed POST /api/books/ has the wrong method.",
      "parsed GET /years/2020/ has no route.",
    ],
  ],
])("the calls of %s are matched to its routes", async (name, called, drifts) => {
  const repository = new Repository(name);
  const { endpoints } = await repository.run("stitch facts");
  expect(endpoints.filter(({ callers }) => callers.length > 0).map(({ method, path }) => `${method} ${path}`)).toEqual(
    called,
  );
  expect(await driftsOf(repository)).toEqual(drifts);
});

test("an unknown base is inferred, a proxy is told of, and an unknown URL is no drift", async () => {
  const shop = new Repository("shop");
  shop.write(
    "admin/calls.js",
    `const base = process.env.API; fetch(base + "/customers"); fetch(base + "/orders/7"); fetch(pick());
     fetch("/gateway/orders"); fetch("https://shop.example/api/orders", { method: pick() });
     fetch(isNew ? "/api/orders" : "/api/orders/" + id);`,
  );
  const input = { backend: "api", frontends: ["admin"] };
  expect(await driftsOf(shop, input)).toEqual([
    "inferred GET …/customers has no route.",
    "parsed GET /gateway/orders has no route.",
  ]);
  expect(await driftsOf(shop, { ...input, rewrites: ["/gateway=/api"] })).toHaveLength(1);
  expect((await shop.run("stitch facts", input)).unread).toEqual(["admin/calls.js:1"]);
});

test("the log dates each drift, resolves it, and keeps what the user accepted", async () => {
  const shop = new Repository("shop");
  await expect(shop.run("stitch write", exampleOf("stitch"), UNASKED)).rejects.toThrow("needs the user's yes");
  await shop.run("stitch write", exampleOf("stitch"));
  expect(
    shop
      .read("STITCH.md")
      .match(/(?<=^## ).*/gm)
      .join(),
  ).toBe("Sides,Auth path,Endpoints,Entities,Integrations,Drift log");
  expect(await shop.text("stitch diff")).toBe("STITCH.md needs no change.");
  const first = await shop.perform("stitch verify");
  expect([first.failed, first.output.open.map(({ foundBy }) => foundBy)]).toEqual([
    true,
    ["parsed", "parsed", "names", "read"],
  ]);

  shop.on("2026-03-09").edit("STITCH.md", "| open | names |", "| accepted: computed | names |");
  shop.edit(
    "api/src/orders/routes.js",
    "module.exports",
    'router.put("/:id", f).post("/:id/refund", f);\nmodule.exports',
  );
  expect(await shop.run("stitch verify")).toMatchObject({ stale: ["Auth path", "Endpoints"], resolved: { length: 2 } });
  expect(await shop.text("stitch diff", {}, UNASKED)).toContain("+| `PUT /api/orders/:id` |");
  await expect(shop.run("stitch write", { resolved: ["no such words"] })).rejects.toThrow("Quote words from its row");
  await shop.run("stitch write", { resolved: ["sends cookies"] });
  expect(shop.read("STITCH.md").match(/\| 2026-03-02 \| resolved 2026-03-09 \|/g)).toHaveLength(3);
  expect(await shop.text("stitch section", { title: "Auth path" })).toContain("signs a token at login.\n2. ");
  expect(await shop.perform("stitch verify")).toMatchObject({
    failed: false,
    text: expect.stringContaining("fits the code"),
  });

  shop.edit("api/src/orders/routes.js", 'put("/:id"', 'patch("/:id"');
  await shop.run("stitch write");
  expect(shop.read("STITCH.md")).toMatch(/accepted: computed[\s\S]*\| 2026-03-09 \| open \| parsed \| `PUT/);
});

test("another repository is read only with a yes, also when the file names it", async () => {
  const api = new Repository("shop/api", { name: "api" });
  const web = new Repository("shop/web", { name: "web", home: api.home });
  await expect(api.run("stitch facts", { frontends: ["../web"] }, UNASKED)).rejects.toThrow("reading ../web");
  await api.run("stitch write", { frontends: [web.root], auth: "See `../web/src/client.ts`." });
  expect(api.read("STITCH.md")).toContain("orders.list in `src/orders/controller.js` | `../web/src/orders.ts` |");
  await expect(api.run("stitch verify", {}, UNASKED)).rejects.toThrow("reading ../web");
  expect((await api.run("stitch verify")).missing).toEqual([]);
  expect(web.git("status", "--short")).toBe("");
});

test("the auth path lists guards, credentials and Next.js middleware", async () => {
  const shop = (await new Repository("shop").run("stitch facts")).sections["Auth path"];
  expect(shop).toContain("| requireUser, requireStaff | `DELETE /api/orders/:id` |");
  expect(shop).toContain("Credentials are sent or read in: `api/src/auth/guard.js`, `web/src/client.ts`");
  const blog = new Repository("blog");
  blog.write("src/middleware.ts", "export function middleware() {}");
  expect(await blog.text("stitch facts")).toContain("Next.js middleware: `src/middleware.ts`");
});

test("bad input names its remedy", async () => {
  const shop = new Repository("shop");
  await expect(shop.run("stitch facts", { backend: "web" })).rejects.toThrow("no routes were found in web");
  await expect(shop.run("stitch facts", { frontends: ["app"] })).rejects.toThrow("there is no folder app");
  await expect(shop.run("stitch verify")).rejects.toThrow("Make one with /stitch create");
  await expect(shop.run("stitch write", { auth: "See `api/gone.js`." })).rejects.toThrow("api/gone.js");
  await expect(shop.run("stitch write", { drifts: ["Something is off."] })).rejects.toThrow("cites no file");
});
