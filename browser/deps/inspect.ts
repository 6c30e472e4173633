export { inspect, type InspectOptions } from "npm:node-inspect-extracted@3.3.3";
