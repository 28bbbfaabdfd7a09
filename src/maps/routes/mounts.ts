import { append } from "../../code/lists.ts";
import type { Expr } from "../syntax/module.ts";
import { HOLE } from "../syntax/values.ts";

export interface Way {
  prefixes: string[];
  guards: string[];
}

const MOST_WAYS = 20;

/** Which router is mounted on which. */
export class Mounts {
  private readonly parents = new Map<Expr, [Expr, Way][]>();
  private readonly isApp: (router: Expr) => boolean;

  constructor(isApp: (router: Expr) => boolean) {
    this.isApp = isApp;
  }

  add(parent: Expr, child: Expr, way: Way): void {
    append(this.parents, child, [parent, way]);
  }

  /** Every way from an application to a router. One that is not seen to be mounted has a prefix that is not known. */
  waysTo(router: Expr, passed: Expr[] = []): Way[] {
    const parents = this.parents.get(router)?.filter(([parent]) => parent !== router && !passed.includes(parent)) ?? [];
    if (parents.length === 0) return [{ prefixes: this.isApp(router) ? [] : [HOLE], guards: [] }];
    return parents
      .flatMap(([parent, last]) =>
        this.waysTo(parent, [...passed, router]).map(({ prefixes, guards }) => ({
          prefixes: [...prefixes, ...last.prefixes],
          guards: [...guards, ...last.guards],
        })),
      )
      .slice(0, MOST_WAYS);
  }
}
