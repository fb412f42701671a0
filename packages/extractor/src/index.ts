export { extractMessages, type Extraction } from "./extract-messages.ts";
