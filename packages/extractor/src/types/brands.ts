import { ts } from "ts-morph";
import { ANY_MEMBER } from "../link/facts.ts";
import { obtain } from "../obtain.ts";
import type { Held } from "../summary/summary.ts";
import { BRANDS } from "./library-types.ts";
import { isThirdParty } from "./typed-program.ts";

const MAX_HELD_DEPTH = 3;
const MAX_VISITS = 20_000;

/** Finds catalogs in types. */
export class Brands {
  readonly checker: ts.TypeChecker;
  private readonly held = Array.from({ length: MAX_HELD_DEPTH + 1 }, () => new Map<ts.Type, Held[]>());
  private readonly plain = new Set<ts.Type>();

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  /** The types that a value of this type can have, with promises and type parameters seen through. */
  alternatives(type: ts.Type): ts.Type[] {
    const bound = type.flags & ts.TypeFlags.Instantiable ? (this.checker.getBaseConstraintOfType(type) ?? type) : type;
    const awaited = this.checker.getAwaitedType(bound) ?? bound;
    return awaited.isUnion() ? awaited.types : [awaited];
  }

  /** The namespaces that a type names in its brand; `null` where it leaves that open. */
  namespacesOf(type: ts.Type, what: Held["what"]): (string | null)[] {
    const brand = this.checker.getPropertyOfType(type, BRANDS[what]);
    if (!brand) return [];
    const names = this.checker.getTypeOfSymbol(brand);
    return (names.isUnion() ? names.types : [names]).map((name) => (name.isStringLiteral() ? name.value : null));
  }

  /** The catalogs and `text` functions that a value of this type is, or has as members. */
  heldBy(type: ts.Type, depth = MAX_HELD_DEPTH): Held[] {
    return obtain(this.held[depth] ?? new Map<ts.Type, Held[]>(), type, () =>
      this.alternatives(type).flatMap((each) => {
        if (!(each.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
        const own = (["catalog", "text", "rich"] as const).flatMap((what) =>
          this.namespacesOf(each, what).map((namespace): Held => ({ path: [], what, namespace })),
        );
        if (own.length > 0 || depth === 0) return own;
        return this.membersOf(each).flatMap(([name, member]) =>
          this.heldBy(member, depth - 1).map((held) => ({ ...held, path: [name, ...held.path] })),
        );
      }),
    );
  }

  /** Whether a catalog can be got out of the type in any way: by a member, a result or a callback. In doubt, it can. */
  mentionsCatalog(type: ts.Type): boolean {
    const seen = new Set([type]);
    for (const each of seen) {
      if (this.plain.has(each)) continue;
      if (seen.size > MAX_VISITS || this.heldBy(each, 0).length > 0) return true;
      for (const part of this.partsOf(each)) seen.add(part);
    }
    for (const each of seen) this.plain.add(each);
    return false;
  }

  private membersOf(type: ts.Type): [string, ts.Type][] {
    const { checker } = this;
    const indexed = checker
      .getIndexInfosOfType(type)
      .map(({ type: element }): [string, ts.Type] => [ANY_MEMBER, element]);
    if (checker.isArrayLikeType(type) || isThirdPartyNominal(type)) return indexed;
    // A class does not hold what its instances do.
    const members = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Prototype));
    return [...indexed, ...members.map((member): [string, ts.Type] => [member.name, checker.getTypeOfSymbol(member)])];
  }

  private partsOf(type: ts.Type): readonly ts.Type[] {
    const { checker } = this;
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.Instantiable) return [checker.getBaseConstraintOfType(type) ?? type];
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const given = [
      ...(type.aliasTypeArguments ?? []),
      ...(isReference ? checker.getTypeArguments(type as ts.TypeReference) : []),
    ];
    // A library's named type knows of a catalog only through its type arguments.
    if (isThirdPartyNominal(type) || isThirdParty(type.aliasSymbol?.declarations?.[0])) return given;
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap((signature) => [
      signature.getReturnType(),
      ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
    ]);
    return [...given, ...signatures, ...this.membersOf(type).map(([, member]) => member)];
  }
}

/** One that the project augments, as with `Request`, has a declaration of its own too. */
function isThirdPartyNominal(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return (
    !!symbol &&
    !!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) &&
    !!symbol.declarations?.every(isThirdParty)
  );
}
