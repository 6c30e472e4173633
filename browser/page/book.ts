/// <reference lib="dom" />

import "./figures.ts";
import { addFenceButtons } from "./book/fences.ts";
import { enableNavigation } from "./book/navigation.ts";
import { enableSearch } from "./book/search.ts";
import { enableThemeSwitch } from "./book/theme.ts";

addFenceButtons();
enableNavigation();
enableSearch();
enableThemeSwitch();
