import { expect, test } from "vitest";
import { Repository } from "./support.ts";

const routesOf = async (content) =>
  (await new Repository(content).run("codemap inventory")).routes.map(({ method, path, guards }) =>
    [method, path, ...guards].join(" "),
  );

test("Express: mounts across files, chains, and middleware in its order", async () => {
  expect(await routesOf("shop")).toEqual([
    "POST /api/auth/login express.json",
    "GET /api/orders express.json requireUser",
    "POST /api/orders express.json requireUser",
    "DELETE /api/orders/:id express.json requireUser requireStaff",
    "GET /api/orders/:id express.json requireUser",
    "GET /health express.json",
  ]);
});

test("Express: factories, an app passed in, constants, and a prefix that is not known", async () => {
  const routes = await routesOf({
    "app.ts": `import express from "express";
      import { users, addStatus, loose } from "./parts/index.js";
      enum Paths { Api = "/v2" }
      const app = express();
      app.use(\`\${Paths.Api}/users\`, users());
      app.use(process.env.PREFIX, loose);
      addStatus(app);`,
    "parts/index.ts": `export * from "./all.js";`,
    "parts/all.ts": `import { Router } from "express";
      export function users() { const router = Router(); router.get(["/", "/all"], list); router.put("/:id(\\\\d+)", save); return router; }
      export const addStatus = (app) => app.all("/status{/:part}", show);
      export const loose = Router().post("/hooks", signed, (req) => req, respond);`,
    "app.test.ts": `import express from "express"; express().get("/only-in-a-test", f);`,
  });
  expect(routes).toEqual([
    "ANY /status/:part?",
    "GET /v2/users",
    "PUT /v2/users/:id",
    "GET /v2/users/all",
    "POST …/hooks signed",
  ]);
});

test("Next.js: both routers, groups, private folders and wrappers", async () => {
  expect(await routesOf("blog")).toEqual([
    "GET /api/files/*path",
    "GET /api/posts",
    "POST /api/posts withUser",
    "GET /api/posts/:id",
    "PATCH /api/posts/:id",
    "POST /api/subscribe",
    "PAGE /posts/:id",
  ]);
});

test("the pages of React Router and Vue Router are in the route tree", async () => {
  const { routes } = await new Repository({
    "Cart.jsx": "export default function Cart() { return <p />; }",
    "App.jsx": `import { Route, createBrowserRouter } from "react-router-dom"; import Cart from "./Cart";
      const tree = <Route path="/shop"><Route path="cart/:id" element={<Cart />} /></Route>;
      createBrowserRouter([{ path: "/me", children: [{ index: true, Component: Cart }] }]);`,
    "Help.vue": "<template><p /></template>",
    "router.js": `import { createRouter } from "vue-router";
      const routes = [{ path: "/help", component: () => import("./Help.vue") }]; createRouter({ routes });`,
  }).run("codemap inventory");
  expect(routes.map(({ path, handlerFile }) => `${path} ${handlerFile}`)).toEqual([
    "/help Help.vue",
    "/me Cart.jsx",
    "/shop/cart/:id Cart.jsx",
  ]);
});

test("FastAPI: prefixes from settings, and dependencies", async () => {
  expect(await routesOf("tasks")).toEqual([
    "GET /api/v1/tasks/ audit",
    "PATCH /api/v1/tasks/:task_id audit current_user",
    "GET /files/*name",
    "HEAD /files/*name",
  ]);
});

test("Django: includes, patterns, class views and REST framework routers", async () => {
  expect(await routesOf("library")).toEqual([
    "ANY /admin/*rest?",
    "GET /api/books/ IsAuthenticated",
    "GET /api/books/:pk/ IsAuthenticated",
    "POST /api/books/:pk/lend-out/ IsAuthenticated",
    "DELETE /api/loans/:pk/",
    "GET /api/loans/:pk/",
    "POST /api/search/ login_required",
    "ANY /api/years/:year/",
  ]);
});

test("a route is traced to what its own handler reaches", async () => {
  const shop = await new Repository("shop").text("codemap inventory");
  expect(shop).toMatch(/`POST \/api\/orders`.*payments\/stripe\.js`; models: Order; integrations: Stripe/);
  expect(shop).toMatch(/`GET \/api\/orders` .*\| models: Order \|/);
  expect(shop).toContain("- `api/`: Express, Mongoose");
  expect(shop).toContain("useOrders (Zustand)");
  expect(shop).toContain("- PORT: `api/src/app.js`");
  const blog = await new Repository("blog").text("codemap inventory");
  expect(blog).toMatch(/`GET \/api\/posts` .*models: Post/);
  expect(blog).toMatch(/`PAGE \/posts\/:id`.*state: Theme/);
});

test("models of other libraries, and SQL where there is no ORM", async () => {
  const modelsOf = async (files) =>
    (await new Repository(files).run("codemap inventory")).models.map(
      ({ name, by, fields }) => `${by} ${name} ${fields}`,
    );
  expect(
    await modelsOf({
      "a.ts": `import { pgTable } from "drizzle-orm/pg-core"; export const users = pgTable("users", { id: serial(), name: text() });`,
      "b.ts": `import { Entity } from "typeorm"; @Entity() export class Photo { @Column() url: string; save() {} }`,
      "c.js": `module.exports = (sequelize) => sequelize.define("Tag", { label: STRING });`,
      "d.py":
        "from sqlmodel import SQLModel\nclass Named(SQLModel):\n  name: str\nclass Hero(Named, table=True):\n  age: int\n",
    }),
  ).toEqual([
    "Pydantic Named name",
    "SQLModel Hero name,age",
    "Drizzle users id,name",
    "Sequelize Tag label",
    "TypeORM Photo url",
  ]);
  const sql = "CREATE TABLE IF NOT EXISTS items (\n id int, -- a, b\n price numeric(8, 2),\n PRIMARY KEY (id));";
  expect(await modelsOf({ "db/1.sql": sql })).toEqual(["SQL items id,price"]);
});

test("circles, broken syntax, binary files and other servers give an honest answer", async () => {
  const { routes, doubts } = await new Repository({
    "package.json": `{ "dependencies": { "express": "5", "fastify": "5" } }`,
    "a.js": `const express = require("express"); const { b, loop } = require("./b");
      const a = express.Router(); a.use("/b", b); a.get("/x", h); a.get(loop, h); fetch(loop + loop); exports.a = a; exports.loop = loop;`,
    "b.js": `const { a, loop } = require("./a"); const b = require("express").Router(); b.use("/a", a); module.exports = { b, loop };`,
    "c.js": `const app = require("express")(); app.get("/before", h);\nfunction broken( {`,
    "d.js": Buffer.alloc(200),
    "urls.py": `from django.urls import include, path\nurlpatterns = [path("again/", include("urls"))]\n`,
  }).run("codemap inventory");
  expect(routes.map(({ path }) => path)).toEqual(expect.arrayContaining(["/before", "…/a/x"]));
  expect(doubts.join("\n")).toMatch(/Fastify are not read\nc\.js: has a syntax error.*\nd\.js: could not be read/);
});

const handlersOf = async (content) =>
  (await new Repository(content).run("codemap inventory")).routes.map(
    ({ method, path, handler, handlerFile }) => `${method} ${path} ${handler} ${handlerFile}`,
  );

test("Express: handlers that are assigned to an object, are not found, or come before an error handler", async () => {
  const handlers = await handlersOf({
    "app.js": `const express = require("express"); const pages = require("./pages");
      let app;
      function start() {
        app = express();
        app.get("/a", guard, pages.home);
        app.get("/b", guard, pages.later);
        app.get("/c", pages.home, util.errorHandler);
      }
      function stop() { app = null; }`,
    "pages.js": "const pages = {}; pages.home = function () {}; module.exports = pages;",
  });
  expect(handlers).toEqual(["GET /a pages.home pages.js", "GET /b pages.later app.js", "GET /c pages.home pages.js"]);
});

test("Django: a class view that is made elsewhere, a feed, and a function called urls", async () => {
  const handlers = await handlersOf({
    "urls.py": `import views\nurlpatterns = [path("a/", views.login), path("b/", private(views.Feed())), path("c", views.urls)]`,
    "views.py": "class Login(View):\n  def post(self): ...\nlogin = Login.as_view()\ndef urls(request): ...\n",
  });
  expect(handlers).toEqual(["POST /a/ Login views.py", "ANY /b/ views.Feed urls.py", "ANY /c views.urls views.py"]);
});

test("an app among the tests' fixtures is not the repository's", async () => {
  const found = await new Repository({
    "test/app/package.json": JSON.stringify({ dependencies: { next: "1" } }),
    "test/app/pages/index.js": "export default function Home() {}",
    "test/app/schema.prisma": "model Post {\n  id Int\n}\n",
  }).run("codemap inventory");
  expect(found).toMatchObject({ routes: [], models: [], stack: [] });
});
