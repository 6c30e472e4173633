// Loads every rule of the short forms into harness.ts.

import "./abort_rules.ts";
import "./authorize_rules.ts";
import "./caching_rules.ts";
import "./common_rules.ts";
import "./every_method_rules.ts";
import "./guarding_rules.ts";
import "./order_rules.ts";
import "./reporting_rules.ts";
import "./service_rules.ts";
import "./settings_rules.ts";
import "./shaping_rules.ts";
import "./timing_rules.ts";
