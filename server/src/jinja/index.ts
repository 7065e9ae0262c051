export type * from './ast.ts';
export { type Callable, callableFromValue } from './builtins/callable.ts';
export type { CompileError } from './compiler/checks.ts';
export type { Compiler } from './compiler/compiler.ts';
export { Environment, type EnvironmentOptions, type Fallbacks } from './environment.ts';
export type { Extension, TagDefinition } from './extension.ts';
export { installTranslations, nullTranslations, type Translations } from './extensions/gettext.ts';
export { extensionNamed, knownExtensions } from './extensions/known.ts';
export { transMessage } from './extensions/trans-syntax.ts';
export { readEnvironmentOptions } from './python-options.ts';
export {
  type Context,
  ContextFunction,
  type Execute,
  type Variables,
} from './runtime/context.ts';
export { formatTemplateError, missingCallableError, TemplateError } from './runtime/errors.ts';
export { noteInRender, type RenderOptions } from './runtime/render.ts';
export type { Loader, SourcePlace, TemplateSource } from './runtime/source.ts';
export { type Origin, RenderTrace, type TraceOptions } from './runtime/trace.ts';
export { Undefined } from './runtime/undefined.ts';
export { builtinTags, type TagDescription } from './syntax/tags.ts';
export { CompiledTemplate } from './template.ts';
export { children, nodesAt, walk } from './walk.ts';
