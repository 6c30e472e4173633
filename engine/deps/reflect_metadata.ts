/** The address of a file in the package, which the editor ships. */
export async function reflectMetadataFile(name: string): Promise<URL> {
  // Imported so that Deno fetches the package. This part leaves `Reflect` alone.
  await import("npm:reflect-metadata@0.2.2/no-conflict");
  return new URL(name, import.meta.resolve("npm:reflect-metadata@0.2.2"));
}
