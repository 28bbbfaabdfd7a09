import { readdirSync } from "node:fs";
import { basename, join, win32 } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pathInside, upwards } from "../../src/disk/paths.ts";
import { transact } from "../../src/store/change.ts";
import { slug } from "../../src/text/prose.ts";
import { ignoringCase, intercept, refusal } from "../support/odd-disk.ts";
import { filesUnder, read, World, write } from "../support/world.ts";

test.each([
  ["C:\\shop", "c:\\Shop\\src\\a.ts", "src/a.ts"],
  ["C:\\shop", "C:/shop/src/a.ts", "src/a.ts"],
  ["C:\\shop", "D:\\shop\\a.ts", undefined],
  ["C:\\shop", "C:\\shop2\\a.ts", undefined],
  ["C:\\shop", "C:\\shop\\..a\\b", "..a/b"],
  ["\\\\nas\\code\\shop", "\\\\nas\\code\\shop\\a.ts", "a.ts"],
  ["C:\\shop", "\\\\nas\\code\\shop\\a.ts", undefined],
])("on Windows, from %s the path %s is %s", (folder, path, inside) => {
  expect(pathInside(folder, path, win32)).toBe(inside);
});

test("on Windows the way up ends at the drive or the share", () => {
  expect([...upwards("C:\\a\\b", win32)]).toEqual(["C:\\a\\b", "C:\\a", "C:\\"]);
  expect([...upwards("\\\\nas\\code\\a", win32)]).toEqual(["\\\\nas\\code\\a", "\\\\nas\\code\\"]);
});

test("any title gives a file name that is legal on every system", () => {
  const reserved = fc.constantFrom("CON", "nul.", "Aux ", "COM¹", "ＬＰＴ1", "a:b", "..", "𠀀".repeat(99));
  fc.assert(
    fc.property(fc.oneof(reserved, fc.string(), fc.string({ unit: "binary", size: "medium" })), (title) => {
      const name = slug(title);
      expect(name).not.toMatch(/^(|con|prn|aux|nul|com\d|lpt\d)$|[<>:"/\\|?*. \p{Cc}]/iu);
      expect(Buffer.byteLength(name)).toBeLessThan(230);
    }),
  );
});

describe("on a disk that ignores case and composition", () => {
  test.each([
    ["Café.md", "café.md"],
    ["cafe\u0301.md", "caf\u00e9.md"],
  ])("moving %s to %s keeps the note", (from, to) => {
    const world = new World({ git: false });
    const [old, next] = [world.note(`knowledge/${from}`, "Old.\n"), world.path(`knowledge/${to}`)];
    ignoringCase(world.home);
    transact(world.store, (change) => {
      change.write(next, "New.\n");
      change.remove(old);
    });
    expect(filesUnder(world.path("knowledge")).map(read)).toEqual(["New.\n"]);
  });

  test("an import of two names that differ in case keeps both", async () => {
    const world = new World({ git: false });
    write(join(world.home, "vault/Jam.md"), "# Jam\n\nBoil the quince.\n");
    write(join(world.home, "vault/jam.md"), "# Traffic\n\nThe medlar road is slow.\n");
    ignoringCase(world.home);
    await world.run("import", { source: join(world.home, "vault") });
    expect([(await world.ids("quince")).length, (await world.ids("medlar")).length]).toEqual([1, 1]);
  });

  test("a new note does not take the place of one with a decomposed name", async () => {
    const world = new World({ git: false });
    const old = world.note("memories/결제".normalize("NFD").concat(".md"), "Quince.\n");
    ignoringCase(world.home);
    expect((await world.remember("결제")).id).toBe("결제-2");
    expect(read(old)).toBe("Quince.\n");
  });
});

describe("while another program has a file open", () => {
  const busy = (names, ending, times) => {
    let left = times;
    return intercept(names, (real, ...args) => {
      if (args.some((arg) => typeof arg === "string" && arg.endsWith(ending)) && left-- > 0) throw refusal("EBUSY");
      return real(...args);
    });
  };

  test.each(["renameSync", "unlinkSync"])("a short refusal of %s is waited out", async (name) => {
    const world = new World({ git: false });
    const { id } = await world.remember("Use pnpm");
    busy([name], "use-pnpm.md", 3);
    await world.run("promote", { ids: [id], as: "rule" });
    expect(["memories", "rules"].map((folder) => readdirSync(world.path(folder)))).toEqual([[], ["use-pnpm.md"]]);
  });

  test("a lasting refusal takes the whole change back", async () => {
    const world = new World({ git: false });
    const { id, path } = await world.remember("Use pnpm");
    busy(["unlinkSync"], path, Infinity);
    await expect(world.run("promote", { ids: [id], as: "rule" })).rejects.toThrow();
    expect(["memories", "rules"].map((folder) => readdirSync(world.path(folder)))).toEqual([["use-pnpm.md"], []]);
  });

  test("a record that cannot be read is not taken for a new conversation", () => {
    const world = new World({ git: false });
    const talk = world.conversation();
    talk.say("A quince.");
    const record = filesUnder(join(world.store.state, "conversations")).find((path) => path.endsWith(".json"));
    const free = busy(["readFileSync"], basename(record), Infinity);
    talk.hook("Stop");
    free();
    talk.end();
    expect(filesUnder(world.path("sessions")).flatMap((path) => read(path).match(/^User: .*/gm))).toHaveLength(1);
  });
});
