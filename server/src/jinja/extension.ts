import type { AnyNode, ExtensionTag, Token } from './ast.ts';
import type { CompileError } from './compiler/checks.ts';
import type { Compiler } from './compiler/compiler.ts';
import type { Environment } from './environment.ts';
import type { Execute } from './runtime/context.ts';
import type { TagSyntax } from './syntax/parser.ts';

export interface TagDefinition extends TagSyntax {
  /** Such a tag also runs outside the blocks of a child template, where output is dropped. */
  readonly printsNothing?: boolean;
  /** Finds what parses but cannot be compiled. */
  check?(node: ExtensionTag, ancestors: readonly AnyNode[]): CompileError[];
  compile(node: ExtensionTag, compiler: Compiler): Execute;
}

export interface Extension {
  /** The Python names that switch it on, the usual one first. */
  readonly names: readonly string[];
  /** Lower numbers preprocess and filter first. The default is 100. */
  readonly priority?: number;
  readonly tags?: readonly TagDefinition[];
  /** Rewrites a template's text. Places then refer to the result. */
  preprocess?(text: string, name: string | undefined): string;
  filterTokens?(tokens: Token[]): Token[];
  /** Adds filters, tests and globals. */
  setUp?(environment: Environment): void;
}
