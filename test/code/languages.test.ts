import { expect, test } from "vitest";
import { usersOf } from "../../src/code/lookup.ts";
import { edgesOf, namesTaken, project } from "./support.ts";

const outline = async (made, file) =>
  (await made.run("code", { file })).output.symbols.map(({ name, start, end }) => `${name} ${start}-${end}`);

test("Python: relative imports, src layouts, namespace packages and re-exports", async () => {
  const made = project({
    "api/pyproject.toml": "[project]\nname = 'shop'\n",
    "api/src/shop/__init__.py": "from .cart import Cart as Basket\nfrom .tax import *\n",
    "api/src/shop/cart.py": `"""Carts.\n\nMore."""\nimport json\nfrom . import tax\n\n@frozen\nclass Cart:\n    def total(self):\n        from .db.rows import load\n        return tax.rate()\n`,
    "api/src/shop/tax.py": "def rate(): ...\ntry:\n    A = B = 1\nexcept E:\n    pass\n",
    "api/src/shop/json.py": "",
    "api/src/shop/db/rows.py": "from ..tax import (\n  A,\n)\nfrom .gone import x\n",
    "api/tests/test_cart.py": "from shop import Basket, rate\nimport helper\n# import shop.json\n",
    "api/tests/helper.py": "import shop.tax as t, importlib\nt.B\nimportlib.import_module('shop.db.rows')\n",
  });
  const graph = await made.graph();
  const shop = (...names) => names.map((name) => `api/src/shop/${name}.py`);
  expect(edgesOf(graph)).toEqual({
    "api/src/shop/__init__.py": shop("cart", "tax"),
    "api/src/shop/cart.py": shop("__init__", "db/rows", "tax"),
    "api/src/shop/db/rows.py": shop("tax"),
    "api/tests/test_cart.py": [...shop("__init__"), "api/tests/helper.py"],
    "api/tests/helper.py": shop("db/rows", "tax"),
  });
  const users = (file, name) => usersOf(graph.nodes.get(shop(file)[0]), name).map(({ path }) => path);
  expect(users("tax", "rate")).toEqual([...shop("cart"), "api/tests/test_cart.py"]);
  expect(users("tax", "B")).toEqual(["api/tests/helper.py"]);
  expect(users("cart", "Cart")).toContain("api/tests/test_cart.py");
  expect(graph.summary.unresolved).toEqual([{ path: "api/src/shop/db/rows.py", from: ".gone" }]);
  expect(graph.nodes.get("api/src/shop/tax.py").exports).toEqual(["rate", "A", "B"]);
  expect(graph.nodes.get("api/src/shop/cart.py").role).toBe("Carts.");
  expect(await outline(made, "api/src/shop/cart.py")).toEqual(["Cart 7-11", "Cart.total 9-11"]);
});

test("Python: a function that has its module's name", async () => {
  const { nodes } = await project({
    "p/__init__.py": "from .parse import parse",
    "p/parse.py": "def parse(): ...",
    "main.py": "from p import parse",
  }).graph();
  expect(usersOf(nodes.get("p/parse.py"), "parse").map(({ path }) => path)).toEqual(["p/__init__.py", "main.py"]);
});

test("Go: modules, replacements, whole packages and siblings", async () => {
  const made = project({
    "go.mod": "module example.com/shop\n\nreplace example.com/kit => ./third/kit\n",
    "main.go": `package main\nimport (\n"fmt"\n"example.com/shop/store/v2"\nk "example.com/kit"\n"example.com/shop/gone"\n)\nfunc main() { fmt.Println(store.Open(), k.Tool) }`,
    "store/v2/open.go": `//go:build linux\n\n// Package store keeps rows.\npackage store\n\ntype DB struct{}\n\nfunc Open() *DB { d := &DB{}; d.flush(); return d }`,
    "store/v2/flush.go": `package store\n\n// flush writes.\nfunc (d *DB) flush() {\n}\nconst (\n\tA = 1\n\tB = 2\n)`,
    "store/v2/alone.go": `package store\n// Open is only named here.\nvar note = "DB"`,
    "store/v2/open_test.go": `package store\nfunc TestOpen() { Open() }`,
    "third/kit/kit.go": "package kit\nvar Tool, Other = 1, 2",
  });
  const graph = await made.graph();
  expect(edgesOf(graph)).toEqual({
    "main.go": ["store/v2/alone.go", "store/v2/flush.go", "store/v2/open.go", "third/kit/kit.go"],
    "store/v2/open.go": ["store/v2/flush.go"],
    "store/v2/flush.go": ["store/v2/open.go"],
    "store/v2/open_test.go": ["store/v2/open.go"],
  });
  expect(namesTaken(graph, "store/v2/open.go")).toMatchObject({ "main.go": ["Open"], "store/v2/flush.go": ["DB"] });
  expect(namesTaken(graph, "third/kit/kit.go")).toEqual({ "main.go": ["Tool"] });
  expect(graph.summary).toMatchObject({ unresolved: [{ from: "example.com/shop/gone" }], flawed: [] });
  expect(graph.nodes.get("store/v2/open.go").role).toBe("Package store keeps rows.");
  expect(await outline(made, "store/v2/flush.go")).toEqual(["DB.flush 3-5", "A 7-7", "B 8-8"]);
});

test("Rust: mod, use, paths in code and macros, and other crates of the workspace", async () => {
  const made = project({
    "core/Cargo.toml": `[package]\nname = "shop-core"\n`,
    "core/src/lib.rs": `//! The core.\npub mod cart;\nmod tax;\n#[path = "odd/name.rs"]\nmod named;\nmod inline { pub mod deep; }\nmod gone;\npub use tax::rate as vat;\n`,
    "core/src/cart.rs": `mod line;\nuse crate::{tax::{self, Rate}, named::*};\n/// A cart.\n#[derive(Debug)]\npub struct Cart;\nimpl<T> Sum for Cart<T> {\n    fn total() { println!("{}", tax::rate()); odd(); }\n}\nmod tests { use super::line::Line; }\n`,
    "core/src/cart/line.rs": "use super::Cart;\nuse std::fmt;\n// crate::tax::rate\npub struct Line;",
    "core/src/tax/mod.rs": "pub fn rate() {}\npub struct Rate;\nfn private() {}",
    "core/src/odd/name.rs": "pub fn odd() {}\npub fn unused() {}",
    "core/src/inline/deep.rs": "fn f() { super::super::tax::rate(); }",
    "core/tests/it.rs": "use shop_core::cart::Cart;",
    "app/Cargo.toml": `[package]\nname = "app"\n[dependencies]\nshop = { package = "shop-core", path = "../core" }\n`,
    "app/src/main.rs": "fn main() { shop::vat(); }",
  });
  const graph = await made.graph();
  const core = (...names) => names.map((name) => `core/src/${name}.rs`);
  expect(edgesOf(graph)).toEqual({
    "core/src/lib.rs": core("cart", "inline/deep", "odd/name", "tax/mod"),
    "core/src/cart.rs": core("cart/line", "odd/name", "tax/mod"),
    "core/src/cart/line.rs": core("cart"),
    "core/src/inline/deep.rs": core("tax/mod"),
    "core/tests/it.rs": core("cart"),
    "app/src/main.rs": core("lib"),
  });
  const tax = graph.nodes.get("core/src/tax/mod.rs");
  expect(tax.exports).toEqual(["rate", "Rate"]);
  expect(usersOf(tax, "rate").map(({ path }) => path)).toEqual([
    ...core("cart", "inline/deep", "lib"),
    "app/src/main.rs",
  ]);
  expect(namesTaken(graph, "core/src/odd/name.rs")["core/src/cart.rs"]).toEqual(["*", "odd"]);
  expect(graph.summary.unresolved).toEqual([{ path: "core/src/lib.rs", from: "gone" }]);
  expect(graph.nodes.get("core/src/lib.rs").role).toBe("The core.");
  expect(await outline(made, "core/src/cart.rs")).toEqual(["line 1-1", "Cart 3-5", "Cart.total 7-7", "tests 9-9"]);
});

test("Java: imports, wildcards, static members, qualified names and the same package", async () => {
  const at = (name) => `src/main/java/shop/${name}.java`;
  const made = project({
    [at("Cart")]:
      `package shop;\nimport shop.tax.*;\nimport static shop.util.Money.round;\nimport java.util.List;\n/** A cart. */\npublic class Cart {\n  Line line; Rate rate; List<shop.util.Log> logs; // Unused\n  int total() {\n    return round(1);\n  }\n}`,
    [at("Line")]: "package shop; class Line {}",
    [at("List")]: "package shop; class List {}",
    [at("Unused")]: "package shop; class Unused {}",
    [at("tax/Rate")]: "package shop.tax; public enum Rate { LOW; }",
    [at("tax/Other")]: "package shop.tax; import shop.Gone; public record Other() {}",
    [at("util/Money")]:
      "package shop.util; public class Money { public static int round(int a) {} private static int x; }",
    [at("util/Log")]: "package shop.util; public interface Log {}",
    "src/test/java/shop/CartTest.java":
      "package shop; import static shop.tax.Rate.*; class CartTest { Cart c = of(LOW); }",
  });
  const graph = await made.graph();
  expect(edgesOf(graph)).toEqual({
    [at("Cart")]: ["Line", "tax/Rate", "util/Log", "util/Money"].map(at),
    "src/test/java/shop/CartTest.java": ["Cart", "tax/Rate"].map(at),
  });
  expect(graph.nodes.get(at("util/Money")).exports).toEqual(["Money", "Money.round"]);
  expect(namesTaken(graph, at("util/Money"))).toEqual({ [at("Cart")]: ["Money", "Money.round"] });
  expect(namesTaken(graph, at("tax/Rate"))["src/test/java/shop/CartTest.java"]).toEqual(["Rate", "Rate.LOW"]);
  expect(graph.summary.unresolved).toEqual([{ path: at("tax/Other"), from: "shop.Gone" }]);
  expect(graph.nodes.get(at("Cart")).role).toBe("A cart.");
  expect(await outline(made, at("Cart"))).toEqual([
    "Cart 5-11",
    "Cart.line 7-7",
    "Cart.rate 7-7",
    "Cart.logs 7-7",
    "Cart.total 8-10",
  ]);
});

test("Go: a method that several types have leads only to those that the file names", async () => {
  const made = project({
    "go.mod": "module x.dev/m\n",
    "cat.go": `package m\ntype Cat struct{}\nfunc (c Cat) String() string { return "" }\nfunc (c Cat) Join() {}`,
    "dog.go": "package m\ntype Dog struct{}",
    "dog_text.go": `package m\nfunc (d Dog) String() string { return "" }`,
    "any.go": `package m\nimport ("fmt"; "strings")\nfunc show(s fmt.Stringer) { s.String(); strings.Join(nil, "") }`,
    "walk.go": "package m\nfunc walk(d Dog) { d.String() }",
  });
  expect(edgesOf(await made.graph())).toEqual({ "dog_text.go": ["dog.go"], "walk.go": ["dog.go", "dog_text.go"] });
});

test("Rust: items inside macro calls are read, and an outline says whose a method is", async () => {
  const made = project({
    "Cargo.toml": `[package]\nname = "net"\n`,
    "src/lib.rs": `cfg_net! {\n  mod tcp;\n  cfg_io! { pub use tcp::Socket; }\n}\ncfg_if::cfg_if! {\n  if #[cfg(unix)] { #[path = "unix.rs"] mod os; }\n  else { #[path = "other.rs"] mod os; }\n}\nbitflags! { struct Odd: u8 { const A = 1; } }\n`,
    "src/tcp.rs":
      "cfg_net! {\n  /// A socket.\n  pub struct Socket;\n}\nimpl Socket {\n  cfg_io! {\n    pub fn bind() {}\n  }\n}\n",
    "src/unix.rs": "use crate::Socket;",
    "src/other.rs": "",
  });
  const graph = await made.graph();
  expect(edgesOf(graph)["src/lib.rs"]).toEqual(["src/other.rs", "src/tcp.rs", "src/unix.rs"]);
  expect(graph.summary).toMatchObject({ unresolved: [], flawed: [] });
  expect(usersOf(graph.nodes.get("src/tcp.rs"), "Socket").map(({ path }) => path)).toContain("src/unix.rs");
  expect((await made.run("code", { file: "src/tcp.rs" })).text).toContain(
    "\n  2-3  pub struct Socket\n  7-7  Socket: pub fn bind()",
  );
});
