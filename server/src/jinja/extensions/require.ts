import { repr, str } from '../../python/index.ts';
import type { ExtensionTag } from '../ast.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { Extension, TagDefinition } from '../extension.ts';
import type { Execute } from '../runtime/context.ts';
import { runtimeError } from '../runtime/errors.ts';
import { type Captured, joinCaptured } from '../runtime/origins.ts';
import type { Render } from '../runtime/render.ts';
import type { SourcePlace } from '../runtime/source.ts';
import { defined } from '../runtime/undefined.ts';

const ENDINGS = ['css', 'js', 'html'];

/** What one render has required. */
class Requirements {
  readonly done = new Set<string>();
  /** The files being rendered, outermost first. */
  readonly open: string[] = [];
  readonly kinds = new Map(ENDINGS.map((ending) => [ending, { files: [] as Captured[], placeholders: 0 }]));
}

function requirementsOf(render: Render): Requirements {
  return render.state(Requirements, () => new Requirements());
}

function collect(render: Render, site: SourcePlace, name: string, renderFile: () => void): void {
  const { done, open, kinds } = requirementsOf(render);
  const ending = /\.(\w+)$/.exec(name)?.[1] ?? '';
  const kind = kinds.get(ending);
  if (!kind) throw runtimeError(`Only .css, .js and .html files can be required, not ${repr(name)}.`);
  if (open.includes(name)) {
    throw runtimeError(`These files require each other: ${[...open.slice(open.indexOf(name)), name].join(' → ')}.`);
  }
  if (done.has(name)) return;
  open.push(name);
  try {
    const file = render.captureWithOrigins(renderFile);
    done.add(name);
    if (kind.files.push(file) > 1) return;
  } finally {
    open.pop();
  }
  render.atEnd(site, () => {
    if (kind.placeholders === 0)
      throw runtimeError(`${repr(name)} is required, but the page has no 'required_${ending}' tag.`);
  });
}

function compileRequire(node: ExtensionTag, compiler: Compiler): Execute {
  const [argument] = node.expressions;
  const evaluate = compiler.expression(argument);
  const contextFor = compiler.contextWithLocals();
  const site = compiler.errorPlace(argument);
  return compiler.located(argument, (frame) => {
    const { render } = frame;
    const name = str(defined(evaluate(frame)));
    collect(render, site, name, () =>
      render.through(site, () => compiler.environment.getTemplate(name).startIn(contextFor(frame))),
    );
  });
}

function placeholder(ending: string): TagDefinition {
  const name = `required_${ending}`;
  return {
    name,
    help: `Stands for the ${ending} files that the page requires, each once.`,
    compile(node, compiler) {
      const place = compiler.place(node);
      return ({ render }) => {
        const kind = requirementsOf(render).kinds.get(ending);
        if (!kind) return;
        const isFirst = ++kind.placeholders === 1;
        if (isFirst) render.writeLater(place, () => joinCaptured(kind.files, '\n', place));
        else {
          render.atEnd(place, () => {
            if (kind.files.length > 0) throw runtimeError(`The page has more than one '${name}' tag.`);
          });
        }
      };
    },
  };
}

export const requireExtension: Extension = {
  names: ['jinja2_dependency_manager.DependencyManager'],
  tags: [
    {
      name: 'require',
      help: 'Renders a css, js or html file once, at the matching `required_` tag. Stock Pelican cannot run it.',
      printsNothing: true,
      parse: (parser) => ({ expressions: [parser.expression()] }),
      compile: compileRequire,
    },
    ...ENDINGS.map(placeholder),
  ],
};
