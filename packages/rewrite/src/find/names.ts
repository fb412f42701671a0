import type { Place } from "./place.ts";

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** The last word of a name that holds text for people. */
const SHOWN = words(`label title text alt placeholder description message msg caption heading headline header subtitle
  tooltip hint help legend summary instruction notice warning announcement greeting prompt question explanation
  children roledescription valuetext subject footer`);

/** The last word of a name that holds text for a program. */
const CODE = words(`class classes classname id key href src srcset url uri path d points transform style css selector
  query sql rel target role type variant testid slug pattern regex regexp font family shadow transition
  animation margin padding border background color method token sandbox allow accept autocomplete labelledby
  describedby keyshortcuts box encoding charset mime agent authorization locale zone code`);

const CODE_NAMES = /^(displayName|data-(?!.*(title|label|tooltip|text|message|placeholder)).*|[A-Z]\w+-[A-Z]\w+)$/;

/** Functions whose string arguments are for programs or for programmers. */
const CODE_CALLS = new RegExp(
  `^(${[
    "require|import|Symbol|for|RegExp|URL|Function|eval|fetch|super|\\w*Error|\\w*Exception",
    "log|debug|trace|assert\\w*|invariant|deprecated?|warn|warning|warnOnce",
    "clsx|cx|cn|class[nN]ames|twMerge|cva|css|styled",
    "querySelector(All)?|closest|matches|matchMedia|getElements?By\\w+|(add|remove)EventListener|on|off|once|emit",
    "(get|has|remove)Attribute|setProperty|(get|set|remove)Item|setHeader|query|exec\\w*|prepare",
    "includes|startsWith|endsWith|indexOf|lastIndexOf|split|match|test|has|get|delete|hasOwn\\w*",
    "describe|it|expect",
  ].join("|")})$`,
);
const SHOWN_CALLS = /^(alert|confirm|prompt|toast|notify|speak|announce|createTextNode|fillText|setCustomValidity)$/;

/** What the name of an attribute, a property, a variable or a function says about its value. */
export function placeOfName(name: string): Place {
  if (CODE_NAMES.test(name)) return "code";
  if (/^(textContent|innerText)$/.test(name)) return "named";
  const last = /(?:[A-Z]?[a-z]+|[A-Z]+)(?=[\d_]*$)/.exec(name)?.[0].toLowerCase() ?? "";
  const isIn = (list: Set<string>): boolean => list.has(last) || list.has(last.replace(/s$/, ""));
  return isIn(SHOWN) ? "named" : isIn(CODE) ? "code" : last === "format" ? "doubtful" : "unknown";
}

/** What the name of a function, and of the object that it is called on, says about its arguments. */
export function placeOfCall(owner: string, name: string): Place {
  if (/^(console|log|\w*[lL]ogger|classList|stdout|stderr)$/.test(owner)) return "code";
  if (/^(toast|message|notification|Alert)$/.test(owner) && /^(success|error|info|warn|warning|alert)$/.test(name)) {
    return "named";
  }
  if (SHOWN_CALLS.test(name)) return "named";
  if (/^(set|show|display|on)[A-Z]/.test(name) && /Error$/.test(name)) return "named";
  if (CODE_CALLS.test(name)) return "code";
  return /^(set|show|create|add)[A-Z]/.test(name) ? placeOfName(name) : "unknown";
}
