/** WebAssembly has numbers of its own. Linux, macOS and Windows share these. */
const USUAL_NUMBERS: Record<string, number> = {
  "No such file or directory": 2,
  "Bad file descriptor": 9,
  "Permission denied": 13,
  "File exists": 17,
  "Not a directory": 20,
  "Is a directory": 21,
  "Invalid argument": 22,
};

/** The number in `str` or `repr` of an `OSError`. */
const NUMBER = new RegExp(
  String.raw`(?<=\[Errno |Error\()\d+(?=(?:\] |, ')(${
    Object.keys(USUAL_NUMBERS).join("|")
  }))`,
  "g",
);

/** Output with CPython's "[Errno 2] No such file" for Pyodide's "[Errno 44]". */
export function withUsualErrorNumbers(bytes: Uint8Array): Uint8Array {
  const text = new TextDecoder().decode(bytes);
  const usual = text.replace(NUMBER, (_, cause) => `${USUAL_NUMBERS[cause]}`);
  return usual === text ? bytes : new TextEncoder().encode(usual);
}
