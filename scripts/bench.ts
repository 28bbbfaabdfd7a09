import { cpus } from "node:os";

/** The first three run by default. The others take minutes or fetch packages, so they run when named. */
const BENCHMARKS = "hooks recall scale host transcripts year guard graph edges pfm snapshot dashboard".split(" ");

const [name] = process.argv.splice(2, 1);
if (name && !BENCHMARKS.includes(name)) {
  console.error(`error: there is no benchmark "${name}". They are ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version} on ${process.platform}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const chosen of name ? [name] : BENCHMARKS.slice(0, 3)) await import(`./bench/${chosen}.ts`);
