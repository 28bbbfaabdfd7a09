import { Argument, Command, CommanderError, Option } from "commander";
import { DaybookError, UsageError } from "../../errors.ts";
import { EXPORT_FORMATS, TEXT_FORMATS } from "../../pfm/formats.ts";
import { version } from "../../self.ts";
import { identify, read, validate } from "./reading.ts";
import { lines, type Report, show } from "./report.ts";

/** Each spell and the verb that it stands for. */
const SPELLS: Record<string, string> = {
  accio: "read",
  "prior-incantato": "provenance",
  polyjuice: "convert to",
  geminio: "merge",
  pensieve: "export",
  "unbreakable-vow": "sign",
  "vow-kept": "verify",
  fidelius: "encrypt",
  revelio: "decrypt",
};

const FORMATS = TEXT_FORMATS.join(", ");
const KEY = ["-s, --secret <key>", "the signing key (default: PFM_SIGN_SECRET, or ask)"] as const;
const PASSWORD = ["-p, --password <password>", "the password (default: PFM_ENCRYPT_PASSWORD, or ask)"] as const;
const ENCODING = ["--encoding <name>", "the input's encoding, if not UTF-8, UTF-16 or Windows-1252"] as const;

// A verb loads only the libraries that it needs.
const describing = () => import("./describing.ts");
const making = () => import("./making.ts");
const converting = () => import("./converting.ts");
const protecting = () => import("./protecting.ts");

export async function runPfmProgram(args: string[]): Promise<void> {
  await makeProgram()
    .parseAsync(args, { from: "user" })
    .catch((error) => {
      // Commander has printed its own, which are all bad usage.
      if (!(error instanceof CommanderError)) throw error;
      process.exitCode = error.exitCode && 2;
    });
}

export function makeProgram(): Command {
  const program = new Command("daybook pfm")
    .description("Reads and writes PFM 1.0 files, with the verbs and flags of `pfm`.")
    .version(version())
    .option("--json", "print the result as JSON")
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  addReaders(program);
  addWriters(program);
  addProtection(program);
  verb(program, "spells", "list the verbs' other names", listSpells);
  return program;
}

/** Takes what commander gives an action: the arguments, then the flags. */
type Run = (...given: Parameters<Parameters<Command["action"]>[0]>) => Report | Promise<Report>;

function verb(program: Command, usage: string, about: string, run: Run): Command {
  const command = program.command(usage).description(about).option("--json", "print the result as JSON");
  command.aliases(Object.keys(SPELLS).filter((spell) => SPELLS[spell] === command.name()));
  return command.action(async (...given) => show(await run(...given), command.optsWithGlobals().json === true));
}

function output(fallback: string): Option {
  return new Option("-o, --output <file>", `where to write (default: ${fallback})`).argParser((path) => {
    if (path === "") throw new UsageError("the output path is empty. Name a file after -o.");
    if (!path.split(/[\\/]/).includes("..")) return path;
    throw new DaybookError(`the output path ${path} has "..", which is refused. Give an absolute path instead.`);
  });
}

function addReaders(program: Command): void {
  verb(program, "read <file> <section>", "print one section, without checking the checksum", read);
  verb(program, "inspect <file>", "show the meta, the index and the checksum", async (file) =>
    (await describing()).inspect(file),
  );
  verb(program, "validate <file>", "check the format and the checksum", validate);
  verb(program, "identify <file>", "tell whether a file is PFM", identify);
  verb(program, "provenance <file>", "show where a file comes from", async (file) =>
    (await describing()).provenance(file),
  );
  verb(program, "view <file>", "show a file in the terminal or a browser", async (file, flags) =>
    (await import("./viewing.ts")).view(file, flags),
  )
    .option("--html", "write one self-contained HTML file")
    .option("--web", "open that file in a browser")
    .addOption(output("STEM.html"));
}

function addWriters(program: Command): void {
  verb(program, "create", "make a file from text, a file or standard input", async (flags) =>
    (await making()).create(flags),
  )
    .option("-a, --agent <name>", "the agent that made the content")
    .option("-m, --model <name>", "its model")
    .addOption(new Option("-c, --content <text>", "the content").conflicts("file"))
    .option("-f, --file <file>", "take the content from a file")
    .option("--chain <text>", "the conversation, as a section named chain")
    .option("--sign [key]", "sign it (or set PFM_SIGN_SECRET)")
    .option("--encrypt [password]", "encrypt it (or set PFM_ENCRYPT_PASSWORD)")
    .option(...ENCODING)
    .addOption(output("output.pfm"));
  verb(program, "convert", `convert to or from ${FORMATS}`, async (direction, first, second, flags) =>
    (await converting()).convert(direction, first, second, flags),
  )
    .usage(`to|from [${TEXT_FORMATS.join("|")}] <file> [options]`)
    .addArgument(new Argument("<direction>").choices(["to", "from"]))
    .arguments("<format-or-file> [file]")
    .option(...ENCODING)
    .addOption(output("standard output for to, STEM.pfm for from"));
  verb(program, "polyjuice <file> <format>", "the same as convert to", async (file, format, flags) =>
    (await converting()).convert("to", format, file, flags),
  ).addOption(output("standard output"));
  verb(program, "merge <files...>", "join several files into one", async (files, flags) =>
    (await making()).merge(files, flags),
  )
    .option("-a, --agent <name>", "the agent (default: the first file's)")
    .option("-m, --model <name>", "the model (default: the first file's)")
    .addOption(output("merged.pfm"));
  verb(program, "export <path>", "write a file's or a folder's conversations as JSON Lines", async (path, flags) =>
    (await import("./exporting.ts")).exportExamples(path, flags),
  )
    .addOption(new Option("--format <format>", "the layout of each line").choices(EXPORT_FORMATS).default("openai"))
    .addOption(output("training.jsonl"));
  verb(program, "recover <file>", "close a crashed stream, or mend an index", async (file, flags) =>
    (await import("./recovering.ts")).recover(file, flags),
  ).addOption(output("in place"));
}

function addProtection(program: Command): void {
  const add = (name: "sign" | "verify" | "encrypt" | "decrypt", about: string): Command =>
    verb(program, `${name} <file>`, about, async (file, flags) => (await protecting())[name](file, flags));
  add("sign", "add an HMAC-SHA256 signature")
    .option(...KEY)
    .addOption(output("in place"));
  add("verify", "check a signature").option(...KEY);
  add("encrypt", "encrypt with AES-256-GCM")
    .option(...PASSWORD)
    .addOption(output("FILE.enc"));
  add("decrypt", "decrypt a file")
    .option(...PASSWORD)
    .addOption(output("FILE without .enc"));
}

function listSpells(): Report {
  const spells = Object.entries(SPELLS).map(([spell, verb]) => ({ spell, verb }));
  return { json: { spells }, text: lines(...spells.map(({ spell, verb }) => `${spell.padEnd(17)}${verb}`)) };
}
