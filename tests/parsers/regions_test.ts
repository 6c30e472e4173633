import { equal, throws } from "node:assert/strict";
import fc from "fast-check";
import { shownLines, shownText } from "../../engine/example/regions.ts";

const SEEDED = { seed: 20261218, numRuns: 200 };
const show = (text, region) => shownText(text, "a.ts", region);

const NESTED = `// example: varies
// deno-lint-ignore-file no-var

class A {
  // #region outer
  m() {
    // #region inner
    one();

    two();
    // #endregion inner
  }
  // #endregion
}
`;

Deno.test("a region is dedented, and the markers inside it are hidden", () => {
  equal(show(NESTED, "inner"), "one();\n\ntwo();");
  equal(show(NESTED, "outer"), "m() {\n  one();\n\n  two();\n}");
});

Deno.test("a whole file shows without header, directives and markers", () => {
  equal(show(NESTED), "class A {\n  m() {\n    one();\n\n    two();\n  }\n}");
});

Deno.test("tabs, trailing spaces and Python's comments work in regions", () => {
  equal(
    show("\t# #region a \t\n\tx  \n\t\ty\n\t# #endregion  \n", "a"),
    "x\n\ty",
  );
});

Deno.test("a hidden line between blank lines leaves one of them", () => {
  equal(show("a\n\n// #region r\n\nb\n// #endregion\n"), "a\n\nb");
});

Deno.test("a shebang is shown, and the header below it is not", () => {
  equal(show("#!/bin/deno\n// example: throws\na\n"), "#!/bin/deno\na");
});

Deno.test("regions are written as editors write them in each language", () => {
  for (
    const form of [
      "//#MARK",
      "// MARK",
      "# MARK",
      "#MARK",
      "#pragma MARK",
      "-- #MARK",
      "/* #MARK */",
      "/*#MARK*/",
      "{/* #MARK */}",
      "<!-- #MARK -->",
    ]
  ) {
    const [open, close] = ["region core", "endregion"].map((mark) =>
      form.replace("MARK", mark)
    );
    const text = `a\n${open}\nb\n${close}\nc\n`;
    equal(shownText(text, "a.txt", "core"), "b", form);
    equal(shownText(text, "a.txt"), "a\nb\nc", form);
  }
});

Deno.test("a comment that only starts with the word is no marker", () => {
  const text = "// #region a\n// region of interest\nb\n// #endregion\n";
  equal(show(text, "a"), "// region of interest\nb");
  throws(() => show("# region a\nb\n", "a"), /a\.ts:1: .*never closed/);
});

Deno.test("a string keeps the lines that look like markers", () => {
  const inside = "\n// #region a\n# #endregion\n// deno-fmt-ignore\n";
  for (
    const [file, text] of [
      ["a.ts", `let a = \`${inside}\`;`],
      ["a.ts", `/\`/.test("\`"); // \`\nlet a = \`\${\`\`}${inside}\`;`],
      ["a.py", `a = "'''" # """\nb = """${inside}"""`],
    ]
  ) {
    equal(shownText(text, file), text);
    const marked = `${text}\n// #region b\nc\n// #endregion\n`;
    equal(shownText(marked, file, "b"), "c");
  }
});

for (
  const [text, region, message] of [
    [
      NESTED,
      "iner",
      /no region "iner"[^]*mean "inner"\? Use one of: outer, inner/,
    ],
    ["x\n", "core", /The file has no regions/],
    [
      "x\n// #region a\n",
      "a",
      /a\.ts:2: Region "a" is never closed[^]*here: a/,
    ],
    [
      "// #region a\n// #endregion\n".repeat(2),
      "a",
      /a\.ts:3: .*repeated.*line 1/,
    ],
    ["// #endregion\n", undefined, /a\.ts:1: #endregion closes nothing/],
    [
      "// #region a\n// #region b\n// #endregion a\n// #endregion\n",
      "a",
      /a\.ts:3: .*the open region is "b"/,
    ],
  ]
) {
  Deno.test(`regions are refused with ${message}`, () => {
    throws(() => show(text, region), message);
  });
}

const { tree } = fc.letrec((tie) => ({
  tree: fc.array(
    fc.oneof(
      { maxDepth: 3 },
      fc.stringMatching(/^[a-z$&<"][a-z (){};]{0,8};$/),
      tie("tree"),
    ),
    { minLength: 1, maxLength: 4 },
  ),
}));

/** Writes nested arrays as nested regions, and notes the code in each. */
function write(tree, indent) {
  const regions = new Map();
  const lines = (items) =>
    items.flatMap((item) => {
      if (typeof item === "string") return indent + item;
      const name = `r${regions.size}`;
      regions.set(name, item.flat(Infinity).join("\n"));
      return [`${indent}// #region ${name}`, ...lines(item), "// #endregion"];
    });
  return { lines: lines([tree]), regions };
}

const file = fc.tuple(tree, fc.constantFrom("", "  ", "\t"))
  .map(([tree, indent]) => write(tree, indent));

Deno.test("property: a region shows its own code, at the right offsets", () => {
  fc.assert(
    fc.property(file, ({ lines, regions }) => {
      const text = lines.join("\n");
      for (const [name, code] of regions) {
        equal(show(text, name), code);
        for (const line of shownLines(text, "a.ts", name)) {
          equal(text.substr(line.offset, line.text.length), line.text);
        }
      }
    }),
    SEEDED,
  );
});

Deno.test("property: losing any one marker is noticed", () => {
  fc.assert(
    fc.property(file, fc.nat(), ({ lines }, n) => {
      const markers = [...lines.keys()].filter((i) =>
        lines[i].includes("// #")
      );
      const broken = lines.toSpliced(markers[n % markers.length], 1);
      throws(() => show(broken.join("\n")), /never closed|closes nothing/);
    }),
    SEEDED,
  );
});
