// example: differs, mistake
import "./without_symbol.ts";
import "./route.ts";
