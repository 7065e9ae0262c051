import type { Span } from '../core/lines.ts';
import type { BinaryOperator, Ordering, Value } from '../python/value.ts';

// Every span is an offset into the text as it was given, line ends included.

export type TokenType =
  | 'data'
  | 'comment'
  | 'tagStart'
  | 'tagEnd'
  | 'outputStart'
  | 'outputEnd'
  | 'name'
  | 'string'
  | 'integer'
  | 'float'
  | 'operator'
  | 'invalid'
  | 'eof';

/** A delimiter's span includes its `-` or `+`. A string's value is unescaped; data's is what would be printed. */
export interface Token extends Span {
  readonly type: TokenType;
  readonly value: string;
  /** What is wrong with it. A tag that lacks its closing delimiter ends in an empty token that says so. */
  readonly fault?: string;
}

export interface Identifier extends Span {
  readonly text: string;
}

export interface KeywordArgument extends Span {
  readonly name: Identifier;
  readonly value: Expression;
}

/** The span covers the parentheses, or is empty where there are none. */
export interface Arguments extends Span {
  readonly positional: readonly Expression[];
  readonly keywords: readonly KeywordArgument[];
  readonly star?: Expression;
  readonly doubleStar?: Expression;
}

export interface Parameter extends Span {
  readonly name: Identifier;
  readonly default?: Expression;
}

type Node<Type extends string, Fields = unknown> = Span & { readonly type: Type } & Readonly<Fields>;

export type CompareOperator = Ordering | '==' | '!=' | 'in' | 'not in';

/** Stands where half-typed text lacks an expression. */
export type Missing = Node<'Missing'>;
export type Literal = Node<'Literal', { value: Value }>;
export type Name = Node<'Name', { name: string }>;
export type List = Node<'List', { items: readonly Expression[] }>;
export type Tuple = Node<'Tuple', { items: readonly Expression[] }>;
export type Dict = Node<'Dict', { entries: readonly { readonly key: Expression; readonly value: Expression }[] }>;
/** In half-typed `article.`, the name is empty and sits after the dot. So it is for filters and tests. */
export type Attribute = Node<'Attribute', { object: Expression; name: Identifier }>;
export type Subscript = Node<'Subscript', { object: Expression; key: Expression }>;
export type Slice = Node<'Slice', { from?: Expression; to?: Expression; step?: Expression }>;
export type Call = Node<'Call', { callee: Expression; args: Arguments }>;
/** The innermost filter of a filter block or a block `set` has no input: it takes the body. */
export type Filter = Node<'Filter', { input?: Expression; name: Identifier; args: Arguments }>;
export type Test = Node<'Test', { input: Expression; name: Identifier; args: Arguments; negated: boolean }>;
export type Unary = Node<'Unary', { operator: '+' | '-' | 'not'; operand: Expression }>;
export type Binary = Node<'Binary', { operator: BinaryOperator; left: Expression; right: Expression }>;
export type Logical = Node<'Logical', { operator: 'and' | 'or'; left: Expression; right: Expression }>;
export type Concat = Node<'Concat', { items: readonly Expression[] }>;
export type Compare = Node<
  'Compare',
  { left: Expression; rest: readonly { readonly operator: CompareOperator; readonly operand: Expression }[] }
>;
export type Conditional = Node<'Conditional', { test: Expression; consequent: Expression; alternate?: Expression }>;

export type Expression =
  | Missing
  | Literal
  | Name
  | List
  | Tuple
  | Dict
  | Attribute
  | Subscript
  | Slice
  | Call
  | Filter
  | Test
  | Unary
  | Binary
  | Logical
  | Concat
  | Compare
  | Conditional;

/** One `{% … %}`, delimiters included. */
export interface Tag extends Span {
  readonly keyword: Identifier;
}

/**
 * `tags` holds the opening tag, then any middle ones, then the end tag. When the end tag is missing,
 * `unclosed` is set and the span runs as far as the body does.
 */
type Tagged<Type extends string, Fields> = Node<Type, Fields & { tags: readonly Tag[]; unclosed?: boolean }>;
export type Body = readonly Statement[];

/** A target is a name, a tuple of targets or, in `set`, an attribute of a namespace. */
export interface Assignment {
  readonly target: Expression;
  readonly value: Expression;
}

export type Text = Node<'Text', { value: string }>;
export type Output = Node<'Output', { value: Expression }>;
export type Print = Tagged<'Print', { values: readonly Expression[] }>;
export type Raw = Tagged<'Raw', { body: Body }>;
export type If = Tagged<
  'If',
  { branches: readonly { readonly test: Expression; readonly body: Body }[]; otherwise: Body }
>;
export type For = Tagged<
  'For',
  { target: Expression; iterable: Expression; condition?: Expression; recursive: boolean; body: Body; otherwise: Body }
>;
export type Assign = Tagged<'Assign', Assignment>;
export type AssignBlock = Tagged<'AssignBlock', { target: Expression; filter?: Filter; body: Body }>;
export type With = Tagged<'With', { assignments: readonly Assignment[]; body: Body }>;
export type Block = Tagged<
  'Block',
  { name: Identifier; endName?: Identifier; scoped: boolean; required: boolean; body: Body }
>;
export type Extends = Tagged<'Extends', { template: Expression }>;
export type Include = Tagged<'Include', { template: Expression; ignoreMissing: boolean; withContext: boolean }>;
export type Import = Tagged<'Import', { template: Expression; alias: Identifier; withContext: boolean }>;
export type FromImport = Tagged<
  'FromImport',
  {
    template: Expression;
    names: readonly { readonly name: Identifier; readonly alias?: Identifier }[];
    withContext: boolean;
  }
>;
export type Macro = Tagged<'Macro', { name: Identifier; parameters: readonly Parameter[]; body: Body }>;
export type CallBlock = Tagged<'CallBlock', { call: Expression; parameters: readonly Parameter[]; body: Body }>;
export type FilterBlock = Tagged<'FilterBlock', { filter: Filter; body: Body }>;
export type Autoescape = Tagged<'Autoescape', { value: Expression; body: Body }>;
/**
 * A tag that an extension parsed, in a shape that tools can walk without knowing it: `expressions` are evaluated
 * outside the body, `bindings` are names visible inside it, and `data` is the extension's own.
 */
export type ExtensionTag = Tagged<
  'ExtensionTag',
  { name: string; expressions: readonly Expression[]; bindings: readonly Assignment[]; body: Body; data?: unknown }
>;
/** A tag that nothing handles, or an end tag that closes nothing. The tree's errors say which. */
export type UnknownTag = Tagged<'UnknownTag', { name: string }>;

export type Statement =
  | Text
  | Output
  | Print
  | Raw
  | If
  | For
  | Assign
  | AssignBlock
  | With
  | Block
  | Extends
  | Include
  | Import
  | FromImport
  | Macro
  | CallBlock
  | FilterBlock
  | Autoescape
  | ExtensionTag
  | UnknownTag;

export interface ParseError extends Span {
  readonly kind: 'syntax' | 'unknown-tag' | 'too-deep' | 'too-large' | 'assertion';
  readonly message: string;
  /** The line that Jinja reports, which can differ from the span's. */
  readonly line: number;
}

/** The first error is the one that Jinja would stop at. Tokens are in source order and include comments. */
export type Template = Node<'Template', { body: Body; errors: readonly ParseError[]; tokens: readonly Token[] }>;

export type AnyNode = Template | Statement | Expression;
