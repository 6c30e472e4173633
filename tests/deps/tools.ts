// Tools that slow tests install with npm. Those that a reader is told to
// install are pinned in docs/compilers.md instead.

import config from "../../deno.json" with { type: "json" };

export const OTHER_TOOLS = [
  "decorator-transforms@2.3.2",
  "@happy-dom/global-registrator@21.0.4",
  "lit@3.3.3",
  "mobx@6.16.1",
  "ember-source@7.4.2",
  "express@4.22.3",
  "@tsoa/runtime@6.6.0",
  "@tsoa/cli@6.6.0",
  "@stencil/core@4.45.6",
  "@playwright/test@1.66.0",
  "zone.js@0.16.3",
  "@angular/platform-browser@22.3.3",
  "@angular/common@22.3.3",
  "@angular/core@22.3.3",
  "@angular/compiler@22.3.3",
  "@angular/compiler-cli@22.3.3",
  "@babel/preset-typescript@7.29.17",
  "rxjs@7.8.2",
  "@nestjs/core@12.7.0",
  "@nestjs/common@12.7.2",
  "@vitest/coverage-v8@5.1.2",
  "eslint@10.17.0",
  "typescript-eslint@8.76.0",
  "reflect-metadata@0.2.2",
  config.scopes["./"]["@sinonjs/fake-timers"].replace("npm:", ""),
  config.scopes["./examples/"].zod.replace("npm:", ""),
];
