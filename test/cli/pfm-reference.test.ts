import { createHash, createHmac } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { publicData } from "../support/scratch.ts";
import { workplace } from "./pfm-command.ts";

const data = publicData("pfm");
const expected = data ? JSON.parse(readFileSync(join(data, "expected.json"), "utf8")) : { files: {}, conversions: [] };
const files = Object.entries(expected.files);
const here = workplace();
for (const name of data ? readdirSync(data) : []) here.write(name, readFileSync(join(data, name)));

const text = (name) => here.bytes(name).toString();
const withoutIdentity = (name) => text(name).replace(/^(id|created): .*/gm, (line) => "x".repeat(line.length));

describe.skipIf(!data)("the reference's files through the command", () => {
  test.each(files)("%s", (name, file) => {
    const plain = file.encryption ? "decrypted.pfm" : name;
    if (file.encryption) {
      expect(here.run(`decrypt ${name} -p ${file.encryption.password} -o ${plain}`).status).toBe(0);
      expect(createHash("sha256").update(here.bytes(plain)).digest("hex")).toBe(file.encryption.plaintext_sha256);
    }
    const { status, stdout } = here.run(`validate ${plain}`);
    expect([status, stdout.split(":")[0]]).toEqual(file.valid ? [0, "OK"] : [1, "FAIL"]);
    const facts = here.json(`inspect ${plain}`);
    expect(facts).toMatchObject({ meta: file.meta, valid: file.valid, finalized: file.finalized });
    expect(facts.checksum).toEqual({ stored: file.stored_checksum, computed: file.computed_checksum });
    if (file.valid) expect(facts.sections).toEqual(file.index);
    for (const section of new Set(file.sections.map(({ name }) => name))) {
      const first = file.sections.find(({ name }) => name === section);
      expect(here.run(`read ${plain} ${section}`)).toMatchObject({ status: 0, stdout: first.content });
    }
    expect(JSON.parse(here.run(`convert to json ${plain}`).stdout).sections).toEqual(file.sections);
  });

  test.each(files.filter(([, file]) => file.signature))("the signature of %s", (name, { signature }) => {
    expect(here.run(`verify ${name} -s ${signature.key}`).status).toBe(signature.valid ? 0 : 1);
    const fresh = createHmac("sha256", signature.key).update(signature.message_hex, "hex").digest("hex");
    expect(here.json(`sign ${name} -s ${signature.key} -o again.pfm`).signature).toBe(fresh);
    expect(text("again.pfm") === text(name)).toBe(signature.valid);
  });

  test.each(expected.conversions)("$direction $format", ({ direction, format, input, output }) => {
    const words =
      direction === "export" ? `export ${input} --format ${format}` : `convert ${direction} ${format} ${input}`;
    expect(here.run(`${words} -o made`)).toMatchObject({ status: 0, stderr: "" });
    const comparable = output === "imported-txt.pfm" ? withoutIdentity : text;
    expect(comparable("made")).toBe(comparable(output));
    if (direction === "to") expect(here.run(`polyjuice ${input} ${format}`).stdout).toBe(text(output));
  });

  test("merge", () => {
    here.run("merge plain.pfm duplicate-sections.pfm -a example -m model-1 -o joined.pfm");
    expect(withoutIdentity("joined.pfm")).toBe(withoutIdentity("merged.pfm"));
  });

  test("JSON keeps the order of meta keys, even of one like a number", () => {
    here.run("convert to meta-fields.pfm -o fields.json");
    here.run("convert from fields.json");
    expect(text("fields.pfm")).toBe(text("meta-fields-rewritten.pfm"));
  });
});
