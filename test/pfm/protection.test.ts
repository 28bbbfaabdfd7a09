import { createHmac } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decryptPfm, encryptPfm, isEncryptedPfm } from "../../src/pfm/encryption.ts";
import { parsePfm, serializePfm } from "../../src/pfm/index.ts";
import { signPfm, verifyPfm } from "../../src/pfm/signature.ts";
import { content, sections } from "./arbitraries.ts";

const document = { meta: new Map([["id", "1"]]), sections: [{ name: "content", content: "text" }] };

describe("signing", () => {
  test("a new document with untidy meta still verifies once saved", () => {
    fc.assert(
      fc.property(sections, content, (given, title) => {
        const meta = new Map(Object.entries({ " title\t": title, agent: "", signature: "stale" }));
        const saved = parsePfm(serializePfm(signPfm({ meta, sections: given }, "kéy")));
        expect([verifyPfm(saved, "kéy"), verifyPfm(saved, "other")]).toEqual([true, false]);
      }),
    );
  });

  test.each([
    ["a meta value", (signed) => signed.meta.set("id", "2")],
    ["the algorithm", (signed) => signed.meta.set("sig_algo", "none")],
    ["a section's name", (signed) => Object.assign(signed.sections[0], { name: "other" })],
    ["an added empty section", (signed) => signed.sections.push({ name: "a", content: "" })],
    ["a removed signature", (signed) => signed.meta.delete("signature")],
  ])("notices %s", (_, change) => {
    const signed = signPfm(structuredClone(document), "key");
    change(signed);
    expect(verifyPfm(signed, "key")).toBe(false);
  });

  test("keys sort by code point", () => {
    const { meta } = signPfm({ meta: new Map(Object.entries({ "🌍": "b", "\uff21": "a" })), sections: [] }, "key");
    const hmac = createHmac("sha256", "key");
    for (const field of ["1.0", `checksum=${meta.get("checksum")}`, "\uff21=a", "🌍=b"]) {
      hmac.update(Buffer.from([0, 0, 0, Buffer.byteLength(field)])).update(field);
    }
    expect(meta.get("signature")).toBe(hmac.digest("hex"));
  });

  test("leaves its argument alone, and refuses an empty key", () => {
    signPfm(document, "key");
    expect([...document.meta.keys()]).toEqual(["id"]);
    expect(() => signPfm(document, "")).toThrow(/key is empty/);
  });
});

describe("encrypting", () => {
  const plain = serializePfm(document);
  const locked = encryptPfm(plain, "pässword");

  test("gives the bytes back, and never the same file twice", () => {
    expect(decryptPfm(locked, "pässword")).toEqual(plain);
    expect([isEncryptedPfm(locked), isEncryptedPfm(plain)]).toEqual([true, false]);
    expect(encryptPfm(plain, "pässword")).not.toEqual(locked);
  });

  test("names what is wrong", () => {
    const changed = locked.map((byte, at) => (at === 60 ? byte ^ 1 : byte));
    expect(() => decryptPfm(locked, "password")).toThrow(/password is wrong/);
    expect(() => decryptPfm(changed, "pässword")).toThrow(/changed or cut/);
    expect(() => decryptPfm(locked.subarray(0, 40), "pässword")).toThrow(/cut short/);
    expect(() => decryptPfm(plain, "pässword")).toThrow(/not an encrypted/);
    expect(() => decryptPfm(Buffer.from("#!PFM-ENC/2.0\n".padEnd(99)), "x")).toThrow(/version 1.0/);
    expect(() => encryptPfm(plain, "")).toThrow(/password is empty/);
  });
});
