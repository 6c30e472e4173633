/** An example cannot be made one file. The message ends "…, because". */
export class NotInlinable extends Error {
  override name = "NotInlinable";
}
