import ts from 'typescript';
import { isOurs, isReadonly, lineageOf } from './symbols.mjs';

const { TypeFlags, SymbolFlags } = ts;

const partsOf = (type) => (type.isUnion() ? type.types : [type]);
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);

/**
 * Tells whether a present type still has all of an earlier one. It may have more: members, optional parameters, type
 * parameters, parts of a union. Assignability would not do, as it lets a parameter or an optional member vanish.
 */
export class Coverage {
  /** The pairs being compared, so that a type that contains itself comes to an end. */
  #open = [];

  constructor(program) {
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  typeAt = (node) => this.checker.getTypeFromTypeNode(node);

  covers(earlier, now) {
    // `any` is a name that was never exported and is gone. One of our named types is compared where it is declared.
    if (earlier === now || earlier.flags & TypeFlags.Any || this.#isSameNamedType(earlier, now)) return true;
    if (this.#open.some(([a, b]) => a === earlier && b === now)) return true;
    this.#open.push([earlier, now]);
    const result = this.coversInFull(this.#resolved(earlier), this.#resolved(now));
    this.#open.pop();
    return result;
  }

  coversInFull(earlier, now) {
    const { checker } = this;
    if (earlier.isUnion() || now.isUnion())
      return partsOf(earlier).every((part) => partsOf(now).some((other) => this.covers(part, other)));
    if (!(earlier.flags & now.flags & TypeFlags.Object) && !earlier.isIntersection())
      return checker.isTypeAssignableTo(earlier, now);
    if (earlier.target && earlier.target === now.target && earlier.objectFlags & ts.ObjectFlags.Reference) {
      const given = checker.getTypeArguments(now);
      return checker.getTypeArguments(earlier).every((type, index) => this.covers(type, given[index]));
    }
    if (checker.isArrayType(earlier) || checker.isTupleType(earlier)) return checker.isTypeAssignableTo(earlier, now);
    const isKept = (member) => now.getProperty(member.name) && this.coversMember(member, now.getProperty(member.name));
    return earlier.getProperties().every(isKept) && this.#keepsCalls(earlier, now);
  }

  coversMember(earlier, now) {
    const { checker } = this;
    // What a user can only read from a class may also become narrower.
    const isOnlyRead = earlier.declarations?.every(ts.isPropertyDeclaration) && isReadonly(earlier);
    if (isOnlyRead && checker.isTypeAssignableTo(checker.getTypeOfSymbol(now), checker.getTypeOfSymbol(earlier)))
      return true;
    return (
      (isOptional(now) || !isOptional(earlier)) &&
      this.covers(checker.getTypeOfSymbol(earlier), checker.getTypeOfSymbol(now)) &&
      this.covers(this.#writeTypeOf(earlier), this.#writeTypeOf(now))
    );
  }

  #writeTypeOf(member) {
    const written = member.declarations?.findLast(ts.isSetAccessor)?.parameters[0].type;
    return written ? this.typeAt(written) : this.checker.getTypeOfSymbol(member);
  }

  /** Whether a signature takes every list of arguments that an earlier one took. */
  takes(earlier, now) {
    const { checker } = this;
    const typeOf = (signature, index) => checker.getTypeOfSymbol(signature.parameters[index]);
    const accepts = (given, taken) => this.covers(given, taken) || lineageOf(given).includes(taken);
    return (
      now.parameters.length >= earlier.parameters.length &&
      now.minArgumentCount <= earlier.minArgumentCount &&
      earlier.parameters.every((_, index) => accepts(typeOf(earlier, index), typeOf(now, index)))
    );
  }

  #keepsCalls(earlier, now) {
    const returns = (call, other) =>
      call.getReturnType().flags & TypeFlags.Void || this.covers(call.getReturnType(), other.getReturnType());
    return earlier
      .getCallSignatures()
      .every((call) => now.getCallSignatures().some((other) => this.takes(call, other) && returns(call, other)));
  }

  #isSameNamedType(earlier, now) {
    const nameOf = (type) => type.aliasSymbol ?? (type.symbol?.flags & SymbolFlags.Type ? type.symbol : null);
    const symbol = nameOf(earlier);
    const isNamed = symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias);
    return Boolean(isNamed) && symbol === nameOf(now) && isOurs(this.program, symbol.declarations[0]);
  }

  /** A type parameter, or a type computed from one, counts as all that it can be. */
  #resolved(type) {
    if (!(type.flags & TypeFlags.Instantiable)) return type;
    return this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType();
  }
}
