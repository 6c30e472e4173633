// Rewrites a file so that it tells the recorder what it does. It runs before
// the compiler's own transformers, while each `@` is still there to be seen.
//
// Variables stay where they are, and the recorder gets a function to read each.
// No function is wrapped in another, a decorator apart, and no promise is made.

import ts from "../../engine/deps/typescript.js";
import { reportingClass, reportingDecorator } from "./instrument/classes.ts";
import {
  blockVariables,
  boundBy,
  hasModifier,
  hoistedVariables,
  isErased,
  ownThis,
  parameters,
  redeclaredFunctions,
  turnVariables,
} from "./instrument/declarations.ts";
import { inferredName } from "./instrument/names.ts";
import { lineAt, lineOf, methodSites, siteOf } from "./instrument/sites.ts";
import {
  isExecutable,
  quote,
  reportingStatement,
} from "./instrument/statements.ts";
import {
  asVariable,
  hook,
  hookStatement,
  identifier,
  instanceReader,
  readers,
  variable,
} from "./instrument/syntax.ts";
import { type Frame, RECORDER } from "./recording.ts";

const { factory } = ts;

/** A `before` transformer for the file that steps will call `name`. */
export function instrument(name: string): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => new Instrumenter(file, context).file(name);
}

/** The constant that holds the recorder's scope for some code. */
type Scope = ts.Identifier;

class Instrumenter {
  readonly #file: ts.SourceFile;
  readonly #context: ts.TransformationContext;
  readonly #isLegacy: boolean;
  #scopes = 0;

  constructor(file: ts.SourceFile, context: ts.TransformationContext) {
    this.#file = file;
    this.#context = context;
    this.#isLegacy = !!context.getCompilerOptions().experimentalDecorators;
  }

  file(name: string): ts.SourceFile {
    const { statements } = this.#file;
    const scope = this.#newScope();
    const variables = [
      ...blockVariables(statements),
      ...hoistedVariables(this.#file),
    ];
    const first = statements.find((node) =>
      isExecutable(node) || ts.isTryStatement(node) || ts.isBlock(node)
    );
    return factory.updateSourceFile(this.#file, [
      variable(scope, hook("file", name, readers(variables))),
      ...this.#hoistedFunctions(statements, scope),
      hookStatement("start", scope, first ? lineOf(first) : 1),
      ...this.#statements(statements, scope),
      hookStatement("end", scope),
    ]);
  }

  #visit(node: ts.Node, scope: Scope): ts.Node {
    // A `declare` field is erased, but its legacy decorators run. The compiler
    // knows such a field by `flags`, which an updated node does not inherit.
    if (ts.isPropertyDeclaration(node)) {
      const visited = this.#children(node, scope);
      return Object.assign(visited, { flags: visited.flags | node.flags });
    }
    if (isErased(node)) return node;
    if (ts.isFunctionLike(node)) {
      return this.#function(node as ts.FunctionLikeDeclaration, scope);
    }
    if (ts.isClassLike(node)) {
      const visited = this.#children(node, scope);
      return reportingClass(node, visited, scope, this.#isLegacy);
    }
    if (ts.isDecorator(node)) {
      const visit = (part: ts.Expression): ts.Expression =>
        this.#expression(part, scope);
      return reportingDecorator(node, scope, this.#isLegacy, visit);
    }
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, scope);
    if (ts.isBlock(node)) return this.#block(node, scope);
    if (ts.isIterationStatement(node, false)) return this.#loop(node, scope);
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) {
      return this.#pause(node, scope);
    }
    if (ts.isReturnStatement(node)) return this.#return(node, scope);
    if (ts.isThrowStatement(node)) {
      const error = this.#expression(node.expression, scope);
      const told = hook("throws", scope, lineOf(node), error);
      return factory.updateThrowStatement(node, told);
    }
    if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) {
      return this.#branch(node, scope);
    }
    if (ts.isCatchClause(node)) {
      const caught = node.variableDeclaration;
      const names = caught ? boundBy(caught.name) : [];
      return this.#children(
        node,
        scope,
        (child) =>
          child === node.block && this.#block(node.block, scope, names, node),
      );
    }
    if (ts.isCaseClause(node)) {
      const test = this.#expression(node.expression, scope);
      const body = this.#statements(node.statements, scope);
      return factory.updateCaseClause(node, test, body);
    }
    if (ts.isDefaultClause(node)) {
      const body = this.#statements(node.statements, scope);
      return factory.updateDefaultClause(node, body);
    }
    return this.#children(node, scope);
  }

  /** Visits each child, but for those that `special` has a replacement for. */
  #children<Node extends ts.Node>(
    node: Node,
    scope: Scope,
    special?: (child: ts.Node) => ts.Node | false,
  ): Node {
    return ts.visitEachChild(
      node,
      (child) => special?.(child) || this.#visit(child, scope),
      this.#context,
    );
  }

  #expression(node: ts.Expression, scope: Scope): ts.Expression {
    return this.#visit(node, scope) as ts.Expression;
  }

  #statements(nodes: readonly ts.Statement[], scope: Scope): ts.Statement[] {
    return nodes.flatMap((node) =>
      reportingStatement(node, this.#visit(node, scope) as ts.Statement, scope)
    );
  }

  #branch(node: ts.IfStatement | ts.SwitchStatement, scope: Scope): ts.Node {
    const { expression } = node;
    const kind = ts.isIfStatement(node) ? "if" : "switch";
    const statement = { kind, text: quote(expression) };
    return this.#children(node, scope, (child) => {
      if (child === expression) {
        const value = this.#expression(expression, scope);
        return hook("did", scope, lineOf(node), statement, value);
      }
      return kind === "if" && this.#block(child as ts.Statement, scope);
    });
  }

  /**
   * A block, or a lone statement made into one. Its `owner` is the loop or the
   * `catch` clause that gives the block the variables in `names`.
   */
  #block(
    node: ts.Statement,
    outer: Scope,
    names: string[] = [],
    owner?: ts.IterationStatement | ts.CatchClause,
  ): ts.Block {
    const statements = ts.isBlock(node) ? node.statements : [node];
    const variables = [...names, ...blockVariables(statements)];
    const scope = variables.length > 0 ? this.#newScope() : outer;
    const line = lineOf(owner ?? node);
    const kind = owner && !ts.isCatchClause(owner) ? "turn" : "block";
    const begin = hook("block", outer, kind, line, readers(variables), names);
    const opening = kind === "turn"
      ? hookStatement("turn", scope, line)
      : hookStatement("did", scope, line, { kind: "catch", text: "" });
    return factory.createBlock([
      ...scope === outer ? [] : [variable(scope, begin)],
      ...this.#hoistedFunctions(statements, scope),
      ...owner ? [opening] : [],
      ...this.#statements(statements, scope),
    ], true);
  }

  /**
   * Closures that read variables are made inside the body, so that they see
   * each iteration's own variables.
   */
  #loop(loop: ts.IterationStatement, scope: Scope): ts.Node {
    return this.#children(loop, scope, (child) =>
      child === loop.statement &&
      this.#block(loop.statement, scope, turnVariables(loop), loop));
  }

  #function(fn: ts.FunctionLikeDeclaration, outer: Scope): ts.Node {
    const visited = this.#children(
      fn,
      outer,
      (child) => child === fn.body && this.#body(fn, outer),
    );
    if (!ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) return visited;
    const name = fn.name ? "" : inferredName(fn, this.#isLegacy);
    return name === undefined
      ? visited
      : hook("made", visited as ts.Expression, outer, siteOf(fn), name);
  }

  #body(fn: ts.FunctionLikeDeclaration, outer: Scope): ts.Block {
    const body = fn.body!;
    const scope = this.#newScope();
    const error = identifier(`${RECORDER}Error`);
    const statements = ts.isBlock(body) ? body.statements : [];
    const variables = [
      ...ownThis(fn),
      ...parameters(fn),
      ...blockVariables(statements),
      ...hoistedVariables(body),
    ];
    // The body moves into a `try` block, where a name cannot be declared twice.
    const redeclared = redeclaredFunctions(statements, hoistedVariables(body));
    const others = statements.filter((node) =>
      !redeclared.some((fn) => fn === node)
    );
    const work = [
      ...redeclared.map((fn) =>
        asVariable(this.#function(fn, scope) as ts.FunctionDeclaration)
      ),
      ...this.#hoistedFunctions(statements, scope),
      hookStatement(
        "enter",
        scope,
        readers(variables),
        parameters(fn),
        isConstructible(fn) ? instanceReader() : undefined,
      ),
      ...ts.isBlock(body) ? this.#statements(others, scope) : [
        factory.createReturnStatement(
          hook(
            "returns",
            scope,
            lineOf(body),
            this.#expression(body, scope),
          ),
        ),
      ],
    ];
    const rethrow = factory.createThrowStatement(hook("fails", scope, error));
    const leave = hookStatement("leave", scope, lineAt(body, body.end));
    return factory.createBlock([
      variable(scope, hook("call", outer, siteOf(fn), formOf(fn))),
      factory.createTryStatement(
        factory.createBlock(work, true),
        factory.createCatchClause(error, factory.createBlock([rethrow])),
        factory.createBlock([leave]),
      ),
    ], true);
  }

  #hoistedFunctions(
    nodes: readonly ts.Statement[],
    scope: Scope,
  ): ts.Statement[] {
    return nodes.filter(ts.isFunctionDeclaration)
      .filter((fn) => fn.name && !isErased(fn))
      .map((fn) =>
        hookStatement("made", identifier(fn.name!.text), scope, siteOf(fn))
      );
  }

  #return(node: ts.ReturnStatement, scope: Scope): ts.Statement {
    const line = lineOf(node);
    // An async generator awaits what it returns, so a bare `return` stays bare.
    if (!node.expression) {
      return factory.createBlock([hookStatement("returns", scope, line), node]);
    }
    const value = this.#expression(node.expression, scope);
    return factory.updateReturnStatement(
      node,
      hook("returns", scope, line, value),
    );
  }

  #pause(node: ts.AwaitExpression | ts.YieldExpression, scope: Scope): ts.Node {
    const line = lineOf(node);
    const value = node.expression
      ? this.#expression(node.expression, scope)
      : factory.createVoidZero();
    const paused = ts.isAwaitExpression(node)
      ? factory.updateAwaitExpression(
        node,
        hook("pause", scope, line, "await", value),
      )
      : factory.updateYieldExpression(
        node,
        node.asteriskToken,
        hook(
          "pause",
          scope,
          line,
          node.asteriskToken ? "delegate" : "yield",
          value,
        ),
      );
    return hook("resume", scope, line, paused);
  }

  #object(node: ts.ObjectLiteralExpression, scope: Scope): ts.Node {
    const visited = this.#children(node, scope);
    const methods = methodSites(node.properties);
    return methods.length > 0
      ? hook("methods", visited, scope, methods)
      : visited;
  }

  #newScope(): Scope {
    return identifier(`${RECORDER}${this.#scopes++}`);
  }
}

function formOf(fn: ts.FunctionLikeDeclaration): Frame["form"] {
  if (fn.asteriskToken) return "generator";
  if (hasModifier(fn, ts.SyntaxKind.AsyncKeyword)) return "async";
  return ts.isSetAccessor(fn) ? "setter" : undefined;
}

function isConstructible(fn: ts.FunctionLikeDeclaration): boolean {
  return ts.isConstructorDeclaration(fn) || !formOf(fn) &&
      (ts.isFunctionDeclaration(fn) || ts.isFunctionExpression(fn));
}
