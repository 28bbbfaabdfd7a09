import { doctor, doctorText } from "../setup/doctor.ts";
import { print } from "./terminal.ts";

/** `doctor` for when the libraries that the command line is made with are missing. */
export function runDoctor(args: string[]): void {
  const report = doctor({ cwd: ".", env: process.env });
  print(args.includes("--json") ? JSON.stringify(report, null, 2) : doctorText(report));
  process.exitCode = report.ok ? 0 : 1;
}
