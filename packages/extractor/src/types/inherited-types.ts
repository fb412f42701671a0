import { ts } from "ts-morph";

/** The types under which parent classes and interfaces know a field's value, or what a method returns. */
export function inheritedTypes(checker: ts.TypeChecker, { parent }: ts.Node): ts.Type[] {
  const member = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  if (!member || !ts.isClassElement(member) || !member.name || !ts.isClassLike(member.parent)) return [];
  const name = member.name.getText();
  const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return (member.parent.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .flatMap((base) => checker.getTypeAtLocation(isStatic ? base.expression : base).getProperty(name) ?? [])
    .map((property) => checker.getNonNullableType(checker.getTypeOfSymbol(property)))
    .flatMap((type) =>
      ts.isMethodDeclaration(member) ? type.getCallSignatures().map((signature) => signature.getReturnType()) : type,
    );
}
