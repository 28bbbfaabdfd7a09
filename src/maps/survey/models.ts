import { isTest } from "../../code/languages.ts";
import { unique } from "../../text/prose.ts";
import type { Evaluator } from "../syntax/evaluate.ts";
import { type Call, type Expr, lastName, memberOf, type Shape } from "../syntax/module.ts";
import { baseNamesOf, HOLE, lineageOf, textOf, textsOf } from "../syntax/values.ts";

export interface Model {
  name: string;
  /** A `schema` describes what is sent, not what is stored. */
  kind: "table" | "schema";
  by: string;
  file: string;
  fields: string[];
  /** What code that uses it refers to. */
  definition?: Expr;
}

export function findModels(code: Evaluator): Model[] {
  const { sources } = code;
  const python = sources.modulesWith("python", /^class \w+\(/m).flatMap(({ shapes }) => shapes);
  const scripts = sources.modulesWith("script", /mongoose|sequelize|drizzle-orm|typeorm/i);
  const declared = [
    ...python.flatMap((shape) => pythonModel(code, shape) ?? []),
    ...scripts.flatMap(({ calls }) => calls).flatMap((call) => scriptModel(code, call) ?? []),
    ...scripts
      .flatMap(({ shapes }) => shapes)
      .filter(({ decorators }) =>
        decorators.some((one) => code.origin(one.is === "call" ? one.callee : one) === "typeorm.Entity"),
      )
      .map((shape) => modelOf(code, shape, "table", "TypeORM")),
    ...sources.files
      .filter((file) => file.endsWith(".prisma") && !isTest(file))
      .flatMap((file) => prismaModels(file, sources.text(file))),
  ];
  // Where there is an ORM, SQL files are its migrations and say the same again.
  if (declared.some(({ kind }) => kind === "table")) return declared;
  const sql = sources.files.filter((file) => file.endsWith(".sql") && !isTest(file));
  return [...declared, ...sql.flatMap((file) => sqlTables(file, sources.text(file)))];
}

function modelOf(code: Evaluator, shape: Shape, kind: Model["kind"], by: string): Model {
  const isField = ([name, value]: [string, Expr]): boolean =>
    !/^_(?!id$)|^(objects|model_config)$/.test(name) &&
    value.is !== "class" &&
    (value.is !== "function" || value.decorators.some((one) => /property|computed_field/.test(lastName(one))));
  const members = lineageOf(code, shape)
    .toReversed()
    .flatMap((one) => [...one.members]);
  const fields = unique(members.filter(isField).map(([name]) => name));
  return { name: shape.name, kind, by, file: shape.path, fields, definition: shape };
}

function pythonModel(code: Evaluator, shape: Shape): Model | undefined {
  const origins = lineageOf(code, shape).flatMap(({ bases }) => bases.map((base) => code.origin(base)));
  const from = (pattern: RegExp): boolean => origins.some((origin) => pattern.test(origin));
  if (from(/^django\..*\.(Model|Abstract\w*User)$/)) {
    const model = modelOf(code, shape, "table", "Django");
    return { ...model, fields: unique(["id", ...model.fields]) };
  }
  if (shape.members.has("__tablename__") || shape.members.has("__table__")) {
    return modelOf(code, shape, "table", from(/^sqlmodel/) ? "SQLModel" : "SQLAlchemy");
  }
  if (from(/^(pydantic\.BaseModel|sqlmodel\.SQLModel)$/)) return modelOf(code, shape, "schema", "Pydantic");
  if (!baseNamesOf(code, shape).some((name) => name.endsWith("Serializer"))) return undefined;
  const model = modelOf(code, shape, "schema", "REST framework");
  const listed = textsOf(code, memberOf(memberOf(shape, "Meta"), "fields")).filter((name) => /^[a-z]\w*$/i.test(name));
  return { ...model, fields: unique([...listed, ...model.fields]) };
}

function scriptModel(code: Evaluator, call: Call): Model | undefined {
  const origin = code.origin(call.callee);
  const isSequelize = lastName(call) === "define" && /sequelize/i.test(code.sources.text(call.path));
  const by =
    origin === "mongoose.model"
      ? "Mongoose"
      : /^drizzle-orm.*Table$/.test(origin)
        ? "Drizzle"
        : isSequelize && "Sequelize";
  const name = by && call.args[1] ? textOf(code, call.args[0]) : HOLE;
  if (!by || name.includes(HOLE)) return undefined;
  const second = code.value(call.args[1]).expr;
  const columns = second.is === "call" ? code.value(second.args[0]).expr : second;
  const fields = columns.is === "object" ? columns.entries.flatMap(([key]) => key ?? []) : [];
  return { name, kind: "table", by, file: call.path, fields, definition: call };
}

// There is no grammar for these two, and their declarations are regular enough.
function prismaModels(file: string, text: string): Model[] {
  return [...text.matchAll(/^model\s+(\w+)\s*\{([\s\S]*?)^\}/gm)].map(([, name = "", body = ""]) => ({
    ...{ name, kind: "table", by: "Prisma", file },
    fields: body.match(/(?<=^[ \t]*)\w+/gm) ?? [],
  }));
}

function sqlTables(file: string, text: string): Model[] {
  const table = /create table (?:if not exists )?(?:\S+\.)?["`]?(\w+)["`]? ?\(([^;]*)/gi;
  return [...text.replace(/--.*/g, "").replace(/\s+/g, " ").matchAll(table)].map(([, name = "", body = ""]) => ({
    ...{ name, kind: "table", by: "SQL", file },
    fields: body
      .replace(/\([^()]*\)/g, "")
      .split(",")
      .flatMap((column) => /\w+/.exec(column)?.[0] ?? [])
      .filter((word) => !/^(primary|foreign|unique|constraint|check|key|index)$/i.test(word)),
  }));
}
