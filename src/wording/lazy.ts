/** Builds a table on first use, so that importing its module costs a hook nothing. */
export function lazy<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => {
    built ??= build();
    return built;
  };
}
