import { isTest } from "../code/languages.ts";

/** Parts of a program where a mistake is costly, and the words that name them in a path. */
const SUBJECTS: Record<string, string> = {
  auth: "auth authn authz authentication authenticate authorization authorisation authorize oauth oidc saml sso jwt rbac login",
  migrations: "migration migrations migrate alembic",
  "schemas and models": "schema schemas model models entity entities prisma",
  routing: "route routes router routers routing",
  "an external service":
    "external integrations webhook webhooks payment payments stripe paypal braintree twilio sendgrid mailgun slack aws s3 gcp azure firebase supabase openai anthropic",
};

const PROSE_OR_ASSET =
  /\.(?:mdx?|markdown|rst|adoc|txt|pdf|log|out|tmp|snap|lock|map|csv|jsonl|parquet|s?css|less|svg|png|jpe?g|gif|webp|ico)$/i;
const NOT_THE_PRODUCT =
  /(?:^|\/)(?:docs?|documentation|fixtures|testdata|__mocks__|__fixtures__|node_modules|dist|\.next|\.venv)\/|^(?:build|out|target|coverage)\/|\.stories\.\w+$/i;
/** A worktree is named for a task, which says nothing of each file in it. */
const WORKTREE = /^\.claude\/worktrees\/[^/]+\//;

/** `OAuth2Client` is o, auth, 2 and client. Each run also counts whole, so that s3 and OpenAI stay words. */
function wordsOf(path: string): string[] {
  const runs = path.match(/[A-Za-z\d\u0080-\uffff]+/g) ?? [];
  const parts = (run: string): string[] => run.match(/[A-Z]?[a-z\u0080-\uffff]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  return runs
    .flatMap((run) => [run, /^[sS]3(?![a-z\d])/.test(run) ? "s3" : "", ...parts(run)])
    .map((word) => word.toLowerCase());
}

/** What the whole words of a path say that a file is about. Tests and documents are about nothing. */
export function subjectOfPath(path: string): { subject: string; word: string } | undefined {
  const words = new Set(wordsOf(path.replace(WORKTREE, "")));
  for (const [subject, known] of Object.entries(SUBJECTS)) {
    // Django's routes; in other languages that name is a list of links.
    const isUrls = subject === "routing" && `/${path}`.endsWith("/urls.py");
    const word = isUrls ? "urls" : known.split(" ").find((one) => words.has(one));
    if (word)
      return PROSE_OR_ASSET.test(path) || NOT_THE_PRODUCT.test(path) || isTest(path) ? undefined : { subject, word };
  }
  return undefined;
}
