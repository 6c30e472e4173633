// Rewrites a file so that it tells the recorder what it does. It runs before
// the compiler's own transformers, while each `@` is still there to be seen.
//
// Variables stay where they are, and the recorder gets a function to read each.
// No function is wrapped in another, a decorator apart, and no promise is made.

import ts from "../../engine/deps/typescript.js";
import {
  blockVariables,
  boundBy,
  hasModifier,
  hoistedVariables,
  isErased,
  parameters,
  turnVariables,
} from "./instrument/declarations.ts";
import {
  callName,
  inferredName,
  isTransparent,
  literalKey,
  nameOf,
} from "./instrument/names.ts";
import {
  constant,
  fieldReaders,
  hook,
  hookStatement,
  identifier,
  object,
  readers,
} from "./instrument/syntax.ts";
import { RECORDER } from "./recording.ts";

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
  #scopes = 0;

  constructor(file: ts.SourceFile, context: ts.TransformationContext) {
    this.#file = file;
    this.#context = context;
  }

  file(name: string): ts.SourceFile {
    const { statements } = this.#file;
    const scope = this.#newScope();
    const variables = [
      ...blockVariables(statements),
      ...hoistedVariables(this.#file),
    ];
    return factory.updateSourceFile(this.#file, [
      constant(scope, hook("file", name, readers(variables))),
      ...this.#hoistedFunctions(statements, scope),
      ...this.#statements(statements, scope),
      hookStatement("end", scope),
    ]);
  }

  #visit(node: ts.Node, scope: Scope): ts.Node {
    if (isErased(node)) return node;
    if (ts.isFunctionLike(node)) {
      return this.#function(node as ts.FunctionLikeDeclaration, scope);
    }
    if (ts.isClassLike(node)) return this.#class(node, scope);
    if (ts.isDecorator(node)) return this.#decorator(node, scope);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, scope);
    if (ts.isBlock(node)) return this.#block(node, scope);
    if (ts.isIterationStatement(node, false)) return this.#loop(node, scope);
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) {
      return this.#pause(node, scope);
    }
    if (ts.isReturnStatement(node)) return this.#return(node, scope);
    if (ts.isThrowStatement(node)) {
      const error = this.#expression(node.expression, scope);
      const told = hook("throws", scope, this.#line(node), error);
      return factory.updateThrowStatement(node, told);
    }
    if (ts.isIfStatement(node)) {
      return this.#children(
        node,
        scope,
        (child) =>
          child !== node.expression &&
          this.#block(child as ts.Statement, scope),
      );
    }
    if (ts.isCatchClause(node)) {
      const caught = node.variableDeclaration;
      const names = caught ? boundBy(caught.name) : [];
      return this.#children(
        node,
        scope,
        (child) =>
          child === node.block && this.#block(node.block, scope, names),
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
    return nodes.flatMap((node) => {
      const visited = this.#visit(node, scope) as ts.Statement;
      return isWorthAStep(node)
        ? [hookStatement("line", scope, this.#line(node)), visited]
        : [visited];
    });
  }

  /** A block, or a lone statement made into one. It may be a turn of `loop`. */
  #block(
    node: ts.Statement,
    outer: Scope,
    names: string[] = [],
    loop?: ts.Node,
  ): ts.Block {
    const statements = ts.isBlock(node) ? node.statements : [node];
    const variables = [...names, ...blockVariables(statements)];
    const scope = variables.length > 0 ? this.#newScope() : outer;
    const line = this.#line(loop ?? node);
    const kind = loop ? "turn" : "block";
    const begin = hook("block", outer, kind, line, readers(variables));
    return factory.createBlock([
      ...scope === outer ? [] : [constant(scope, begin)],
      ...this.#hoistedFunctions(statements, scope),
      ...loop ? [hookStatement("turn", scope, line)] : [],
      ...this.#statements(statements, scope),
    ], true);
  }

  /** Readers made in the body see that turn's variables, as any closure does. */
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
    const name = fn.name ? "" : inferredName(fn);
    return name === undefined
      ? visited
      : hook("made", visited as ts.Expression, outer, this.#site(fn), name);
  }

  #body(fn: ts.FunctionLikeDeclaration, outer: Scope): ts.Block {
    const body = fn.body!;
    const scope = this.#newScope();
    const error = identifier(`${RECORDER}Error`);
    const statements = ts.isBlock(body) ? body.statements : [];
    const variables = [
      ...parameters(fn),
      ...blockVariables(statements),
      ...hoistedVariables(body),
    ];
    const work = [
      ...this.#hoistedFunctions(statements, scope),
      hookStatement("enter", scope, readers(variables)),
      ...ts.isBlock(body) ? this.#statements(statements, scope) : [
        factory.createReturnStatement(
          hook(
            "returns",
            scope,
            this.#line(body),
            this.#expression(body, scope),
          ),
        ),
      ],
    ];
    const rethrow = factory.createThrowStatement(hook("fails", scope, error));
    const leave = hookStatement("leave", scope, this.#lineAt(body.end));
    return factory.createBlock([
      constant(scope, hook("call", outer, this.#site(fn), callName(fn))),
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
        hookStatement("made", identifier(fn.name!.text), scope, this.#site(fn))
      );
  }

  #return(node: ts.ReturnStatement, scope: Scope): ts.Statement {
    const line = this.#line(node);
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
    const line = this.#line(node);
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
        hook("pause", scope, line, "yield", value),
      );
    return hook("resume", scope, line, paused);
  }

  #object(node: ts.ObjectLiteralExpression, scope: Scope): ts.Node {
    const visited = this.#children(node, scope);
    const methods = node.properties.flatMap((member) => {
      const key = ts.isFunctionLike(member) && literalKey(member.name);
      return key ? [[key, this.#site(member)] as [string, ts.Expression]] : [];
    });
    return methods.length > 0
      ? hook("methods", visited, scope, object(methods))
      : visited;
  }

  /** Only code inside a class can read its private fields. */
  #class(node: ts.ClassLikeDeclaration, scope: Scope): ts.Node {
    const fields = node.members.filter(ts.isPropertyDeclaration)
      .filter((field) => !hasModifier(field, ts.SyntaxKind.AccessorKeyword))
      .flatMap(({ name }) => ts.isPrivateIdentifier(name) ? [name.text] : []);
    const report = factory.createClassStaticBlockDeclaration(
      factory.createBlock([
        hookStatement("made", factory.createThis(), scope, this.#site(node)),
        hookStatement("fields", fieldReaders(fields)),
      ]),
    );
    const visited = this.#children(node, scope);
    const parts = [
      visited.modifiers,
      visited.name,
      visited.typeParameters,
      visited.heritageClauses,
      [report, ...visited.members],
    ] as const;
    return ts.isClassDeclaration(visited)
      ? factory.updateClassDeclaration(visited, ...parts)
      : factory.updateClassExpression(visited, ...parts);
  }

  #decorator(node: ts.Decorator, scope: Scope): ts.Decorator {
    const start = node.getStart();
    const begin = hook(
      "evaluate",
      scope,
      this.#lineAt(start),
      object([
        ["text", node.getText().replace(/\n[^]*/, "…")],
        ["column", this.#file.getLineAndCharacterOfPosition(start).character],
        ["target", nameOf(node.parent)],
      ]),
    );
    let access: ts.Expression = node.expression;
    while (isTransparent(access)) access = access.expression;
    // A standard `@a.b` is called with `a` as its `this`. A legacy one is not.
    const receiver =
      !this.#context.getCompilerOptions().experimentalDecorators &&
      (ts.isPropertyAccessExpression(access) ||
        ts.isElementAccessExpression(access)) &&
      access.expression.kind !== ts.SyntaxKind.SuperKeyword &&
      access.expression;
    const value = receiver
      ? this.#children(
        access,
        scope,
        (child) =>
          child === receiver &&
          hook("receiver", this.#expression(receiver, scope)),
      )
      : this.#expression(node.expression, scope);
    return factory.updateDecorator(node, hook("decorator", begin, value));
  }

  #newScope(): Scope {
    return identifier(`${RECORDER}${this.#scopes++}`);
  }

  #site(node: ts.Node): ts.Expression {
    return object([["line", this.#line(node)], ["offset", node.pos]]);
  }

  /** The line of a node, after any decorators. */
  #line(node: ts.Node): number {
    const named = ts.isClassLike(node) || ts.isClassElement(node);
    return this.#lineAt((named && node.name || node).getStart());
  }

  #lineAt(offset: number): number {
    return this.#file.getLineAndCharacterOfPosition(offset).line + 1;
  }
}

/** Whether the reader can see something happen when the run comes to it. */
function isWorthAStep(node: ts.Statement): boolean {
  return !(isErased(node) || ts.isFunctionDeclaration(node) ||
    ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ||
    ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node) ||
    ts.isBlock(node) || ts.isTryStatement(node) || ts.isEmptyStatement(node));
}
