// Preloaded into a process: at its FAIL_AT-th write the process is killed, or from then on the disk is full.
const fs = require("node:fs");

const NEEDS_SPACE = ["writeFileSync", "appendFileSync"];
let writes = 0;
for (const name of [...NEEDS_SPACE, "renameSync", "unlinkSync", "fsyncSync"]) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (++writes >= Number(process.env.FAIL_AT)) {
      if (process.env.FAIL_WITH === "kill") process.kill(process.pid, "SIGKILL");
      if (NEEDS_SPACE.includes(name)) throw Object.assign(new Error("no space"), { code: process.env.FAIL_WITH });
    }
    return real(...args);
  };
}
process.once("exit", () => fs.writeSync(2, `\nwrites ${writes}\n`));
