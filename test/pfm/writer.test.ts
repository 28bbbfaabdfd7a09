import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PfmWriter, parsePfm, StreamGone, validatePfm } from "../../src/pfm/library.ts";
import { publicData, scratch } from "../support/scratch.ts";

const data = publicData("pfm");
const first = { name: "content", content: "say #!END\n#!END\n🌍\n" };
const later = { name: "chain", content: "added later" };
const read = (path) => parsePfm(readFileSync(path));

function started() {
  const writer = PfmWriter.create(join(scratch(), "s.pfm"), { agent: "me" });
  writer.append(first.name, first.content);
  return writer;
}

function continued(path, options) {
  const writer = PfmWriter.resume(path);
  writer.append(later.name, later.content);
  writer.close(options);
}

test("a section can be read at once, and closing rewrites the file inline (fault 5)", () => {
  const writer = started();
  expect(read(writer.path)).toMatchObject({ kind: "stream", finalized: false, sections: [first] });
  writer.close();
  writer.close();
  expect(read(writer.path)).toMatchObject({ kind: "inline", finalized: true, sections: [first] });
  expect([...read(writer.path).meta.keys()]).toEqual(["id", "agent", "created", "checksum"]);
  expect(readdirSync(dirname(writer.path))).toEqual(["s.pfm"]);
  expect(() => writer.append("a", "")).toThrow(/closed/);
});

test("after a crash at any byte, it goes on from what a reader saw (fault 6)", () => {
  const writer = started();
  writer.close({ resumable: true });
  const whole = readFileSync(writer.path);
  for (let cut = "#!PFM/1.0:STREAM".length; cut <= whole.length; cut++) {
    writeFileSync(writer.path, whole.subarray(0, cut));
    const before = read(writer.path).sections;
    continued(writer.path, { resumable: true });
    expect(read(writer.path).sections).toEqual([...before, later]);
    expect(validatePfm(readFileSync(writer.path))).toEqual({ valid: true });
  }
});

test("a stream whose line ends were converted is continued", () => {
  const { path } = started();
  writeFileSync(path, readFileSync(path, "utf8").replaceAll("\n", "\r\n"));
  continued(path);
  expect(read(path).sections).toEqual([first, later]);
});

test("of two writers, the one that is behind changes nothing", () => {
  const writer = started();
  PfmWriter.resume(writer.path).append(later.name, later.content);
  expect(() => writer.append("a", "b")).toThrow(StreamGone);
  expect(() => writer.close()).toThrow(StreamGone);
  expect(read(writer.path).sections).toEqual([first, later]);
});

test("it replaces no file, and continues neither an inline one (fault 6) nor a damaged one", () => {
  const [inline, damaged] = [started(), started()];
  inline.close();
  damaged.close({ resumable: true });
  writeFileSync(damaged.path, readFileSync(damaged.path, "utf8").replace("say", "Say"));
  expect(() => PfmWriter.create(inline.path)).toThrow(/already exists/);
  expect(() => PfmWriter.resume(inline.path)).toThrow(/inline/);
  expect(() => PfmWriter.resume(damaged.path)).toThrow(/checksum does not match/);
  expect(() => PfmWriter.resume(`${inline.path}x`)).toThrow(/missing/);
});

test("it stops at the format's limit of sections, while it can still close", () => {
  const { path } = started();
  writeFileSync(path, `#!PFM/1.0:STREAM\n${"#@a\n\n".repeat(10_000)}`);
  const writer = PfmWriter.resume(path);
  expect(() => writer.append("a", "")).toThrow(/10000 sections/);
  writer.close();
  expect(validatePfm(readFileSync(path))).toEqual({ valid: true });
});

test.skipIf(!data)("continuing the reference's stream gives the reference's bytes", () => {
  const path = join(scratch(), "s.pfm");
  writeFileSync(path, readFileSync(join(data, "streamed.pfm")));
  continued(path, { resumable: true });
  expect(readFileSync(path, "utf8")).toBe(readFileSync(join(data, "streamed-appended.pfm"), "utf8"));
});
