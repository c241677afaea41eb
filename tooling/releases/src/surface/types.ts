// Walks a released type beside the current one, and lists what only the released one has. Names of types and where
// a member is declared do not matter, so additions, new base classes and deprecations all pass.
import ts from "typescript";

/** Paths below a type: `.member`, `(0)` for a parameter, `()` for a result, `<0>` for a type argument. */
type Losses = string[];

const OPEN = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

function below(step: string, losses: Losses): Losses {
  return losses.map((loss) => step + loss);
}

/** The losses against the best of several candidates, if there is one. */
function fewest(candidates: Losses[]): Losses | undefined {
  return candidates.toSorted((a, b) => a.length - b.length)[0];
}

/** 2 for public, 1 for protected, 0 for private. */
function reachOf(declaration: ts.Declaration | undefined): number {
  const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  const name = ts.getNameOfDeclaration(declaration);
  if (flags & ts.ModifierFlags.Private || (name && ts.isPrivateIdentifier(name))) return 0;
  return flags & ts.ModifierFlags.Protected ? 1 : 2;
}

function isWritable({ flags, valueDeclaration }: ts.Symbol): boolean {
  if (flags & ts.SymbolFlags.Accessor) return Boolean(flags & ts.SymbolFlags.SetAccessor);
  return !valueDeclaration || !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly);
}

/** The compiler numbers each symbol that is a key: `__@CONTENT@12`. */
function nameOf(member: ts.Symbol): string {
  return member.name.replace(/^__@(.*)@\d+$/, "[$1]");
}

function isObject(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.every(isObject) : Boolean(type.flags & ts.TypeFlags.Object);
}

/** True if the type depends on a type parameter, as `Node & JsonLike<Node>` does, so it has no members to compare. */
function isGeneric(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.some(isGeneric) : Boolean(type.flags & ts.TypeFlags.Instantiable);
}

export class TypeComparison {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #known = new Map<ts.Type, Map<ts.Type, Losses>>();

  constructor(program: ts.Program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  lost(old: ts.Type, now: ts.Type): Losses {
    if (old === now || old.flags & OPEN || isGeneric(old)) return [];
    const known = this.#known.get(old) ?? new Map<ts.Type, Losses>();
    this.#known.set(old, known);
    if (!known.has(now)) {
      // A type that contains itself meets this entry.
      known.set(now, []);
      known.set(now, this.#lostAlternatives(old, this.#asReleasedCodeSees(now)));
    }
    return known.get(now) ?? [];
  }

  /** Code that names a type with no arguments gets the defaults of its parameters. A call can infer anything allowed. */
  #asReleasedCodeSees(type: ts.Type): ts.Type {
    const owner = type.isTypeParameter() ? type.symbol.declarations?.[0]?.parent : undefined;
    const stated = owner && !ts.isFunctionLike(owner) ? this.#checker.getDefaultFromTypeParameter(type) : undefined;
    return stated ?? this.#checker.getBaseConstraintOfType(type) ?? type;
  }

  /** Each member of a union needs a counterpart. Any other type is a union of one. */
  #lostAlternatives(old: ts.Type, now: ts.Type): Losses {
    const alternativesOf = (type: ts.Type): ts.Type[] => {
      return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & ts.TypeFlags.VoidLike));
    };
    const alternatives = alternativesOf(old);
    const objects = alternativesOf(now).filter(isObject);
    return alternatives.flatMap((each) => {
      const whole = [` | ${this.#checker.typeToString(each)}`];
      if (isGeneric(each) || each.flags & ts.TypeFlags.UniqueESSymbol) return [];
      if (!isObject(each)) return this.#checker.isTypeAssignableTo(each, now) ? [] : whole;
      const losses = fewest(objects.map((object) => this.#lostFromObject(each, object))) ?? whole;
      return losses.length > 0 && alternatives.length > 1 && this.#isBuiltIn(each.symbol) ? whole : losses;
    });
  }

  #isBuiltIn(symbol: ts.Symbol | undefined): boolean {
    const file = symbol?.declarations?.[0]?.getSourceFile();
    return file !== undefined && this.#program.isSourceFileDefaultLibrary(file);
  }

  #lostFromObject(old: ts.Type, now: ts.Type): Losses {
    if (old === now) return [];
    return [
      ...this.#lostMembers(old, now),
      ...this.#lostIndexes(old, now),
      ...this.#lostTypeArguments(old, now),
      ...this.#lostSignatures(old.getCallSignatures(), now.getCallSignatures()),
      ...below(" new", this.#lostConstructors(old, now)),
    ];
  }

  #lostConstructors(old: ts.Type, now: ts.Type): Losses {
    const [before, after] = [old.getConstructSignatures(), now.getConstructSignatures()];
    // A report leaves a private constructor out, so that the class seems to inherit its base's.
    const seemsInherited = before.some(
      ({ declaration }) => declaration && declaration.parent !== old.symbol.valueDeclaration,
    );
    if (seemsInherited && after.some(({ declaration }) => reachOf(declaration) === 0)) return [];
    return this.#lostSignatures(before, after);
  }

  #lostMembers(old: ts.Type, now: ts.Type): Losses {
    const members = new Map(now.getProperties().map((member) => [nameOf(member), member]));
    return old.getProperties().flatMap((member) => {
      const name = nameOf(member);
      const reach = reachOf(member.valueDeclaration);
      if (reach === 0 || member.flags & ts.SymbolFlags.Prototype) return [];
      const kept = members.get(name);
      if (!kept || reachOf(kept.valueDeclaration) < reach) return [`.${name}`];
      if (this.#isBuiltIn(member)) return [];
      if (isWritable(member) && !isWritable(kept)) return [`.${name} as writable`];
      return below(`.${name}`, this.lost(this.#checker.getTypeOfSymbol(member), this.#checker.getTypeOfSymbol(kept)));
    });
  }

  #lostIndexes(old: ts.Type, now: ts.Type): Losses {
    return this.#checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const step = `[${this.#checker.typeToString(keyType)}]`;
      const kept = this.#checker.getIndexInfosOfType(now).find((each) => each.keyType === keyType);
      return kept ? below(step, this.lost(type, kept.type)) : [step];
    });
  }

  /** The members of a Promise or a Map are not entered, so this reaches what it holds. */
  #lostTypeArguments(old: ts.Type, now: ts.Type): Losses {
    if (!this.#isBuiltIn(old.symbol) || old.symbol !== now.symbol || old.getNumberIndexType()) return [];
    const [before, after] = [old, now].map((type) => {
      return "target" in type && "typeParameters" in (type.target as object)
        ? this.#checker.getTypeArguments(type as ts.TypeReference)
        : [];
    });
    return before.flatMap((type, at) => below(`<${at}>`, this.lost(type, after[at])));
  }

  #lostSignatures(old: readonly ts.Signature[], now: readonly ts.Signature[]): Losses {
    return old.flatMap((signature) => {
      const reach = reachOf(signature.declaration);
      if (reach === 0) return [];
      const overloads = now.filter(({ declaration }) => reachOf(declaration) >= reach);
      return fewest(overloads.map((overload) => this.#lostFromSignature(signature, overload))) ?? ["()"];
    });
  }

  #lostFromSignature(old: ts.Signature, now: ts.Signature): Losses {
    const losses = old.parameters.flatMap((_, at) => {
      const parameter = now.parameters[Math.min(at, now.parameters.length - 1)];
      if (at >= now.parameters.length && !(parameter && isRest(parameter))) return [`(${at})`];
      const type = now.getTypeParameterAtPosition(at);
      return type.flags & OPEN ? [] : below(`(${at})`, this.lost(old.getTypeParameterAtPosition(at), type));
    });
    if (this.#required(now) > this.#required(old)) losses.push(` with ${this.#required(old)} arguments`);
    if ((now.typeParameters?.length ?? 0) < (old.typeParameters?.length ?? 0)) losses.push(" with its type parameters");
    // A constructor's result is the class, which is compared under its own name.
    const isConstructor = !old.declaration || ts.isConstructorDeclaration(old.declaration);
    return isConstructor ? losses : [...losses, ...below("()", this.lost(old.getReturnType(), now.getReturnType()))];
  }

  #required({ parameters }: ts.Signature): number {
    return parameters.filter((parameter) => {
      return (
        !isRest(parameter) && !this.#checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration)
      );
    }).length;
  }
}

function isRest({ valueDeclaration }: ts.Symbol): boolean {
  return (valueDeclaration as ts.ParameterDeclaration).dotDotDotToken !== undefined;
}
