/// <reference lib="dom" />

import "../editor/loader.ts";
import { enableCopying } from "./figure/copy.ts";
import { enableFolds } from "./figure/folds.ts";
import { enableHovers } from "./figure/hovers.ts";
import { enableTabs } from "./figure/tabs.ts";

enableCopying();
enableFolds();
enableHovers();
enableTabs();
