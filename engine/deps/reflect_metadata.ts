/** Gives `Reflect` its metadata functions. */
export async function installReflectMetadata(): Promise<void> {
  await import("npm:reflect-metadata@0.2.2");
}

/** Where the package's declarations are. */
export async function reflectMetadataTypes(): Promise<URL> {
  const harmless = "npm:reflect-metadata@0.2.2/no-conflict";
  // Imported so that Deno fetches the package.
  await import(harmless);
  return new URL("index.d.ts", import.meta.resolve(harmless));
}
