// Every trial, with the section of the book that it is about.

import { sectionsOf } from "../../../support/sections.ts";
import { root } from "../chapter.ts";
import { COMPILERS } from "./compilers.ts";
import { FRAMEWORK_ERRORS } from "./framework_errors.ts";
import { LEGACY } from "./legacy.ts";
import { LEGACY_TASKS } from "./legacy_tasks.ts";
import { CLASS_DECORATORS, FIELDS } from "./members.ts";
import { RUNTIME_ERRORS } from "./runtime_errors.ts";
import { TESTING } from "./testing.ts";
import { TOOL_ERRORS } from "./tool_errors.ts";
import { TYPE_ERRORS } from "./type_errors.ts";

const PAGES = {
  "errors.md": [TYPE_ERRORS, RUNTIME_ERRORS, FRAMEWORK_ERRORS, TOOL_ERRORS],
  "compilers.md": [COMPILERS],
  "testing.md": [TESTING],
  "fields.md": [FIELDS],
  "class-decorators.md": [CLASS_DECORATORS],
  "legacy.md": [LEGACY],
  "legacy-tasks.md": [LEGACY_TASKS],
};

export const TRIALS = Object.entries(PAGES).flatMap(([page, groups]) => {
  const sections = Object.values(sectionsOf(root, `docs/${page}`));
  return groups.flatMap(Object.entries).flatMap(([start, trials]) => {
    const section = sections.find(({ heading }) => heading.startsWith(start));
    if (!section) throw new Error(`No heading of ${page} starts "${start}".`);
    return trials.map((trial, index) => ({
      ...trial,
      section,
      name: `${page}: ${start} (${index + 1}): ${trial.says}`,
    }));
  });
});
