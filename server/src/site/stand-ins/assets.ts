import type { Expression, Name, TagDefinition } from '../../jinja/index.ts';
import { asString, PyDict, str, toList, type Value } from '../../python/index.ts';
import { noteAtTag } from './note.ts';

const BODY_NAMES = ['ASSET_URL', 'ASSET_SRI', 'EXTRA'];
const NEEDS_COMPILING = /\.(less|s[ac]ss|styl|coffee|ts)$/i;

function filesIn(value: Value): string[] {
  return asString(value) === undefined ? toList(value).map(str) : [str(value)];
}

/** Links each source file as it is, as webassets does when debugging. Sources that need a compiler give way to `output`. */
export const assetsStandIn: TagDefinition = {
  name: 'assets',
  end: 'endassets',
  help: 'Stands in for the tag of the webassets plugin.',
  parse(parser) {
    const expressions: Expression[] = [];
    let output: Expression | undefined;
    while (!parser.atTagEnd() && !parser.failed) {
      const option = parser.atKeyword() ? parser.identifier('an option').text : undefined;
      parser.skip('=');
      const value = parser.expression();
      if (option === undefined) expressions.push(value);
      if (option === 'output') output = value;
      parser.skip(',');
    }
    const all = output ? [...expressions, output] : expressions;
    return { expressions: all, data: expressions.length, body: parser.body('endassets') };
  },
  compile(node, compiler) {
    const evaluators = node.expressions.map((expression) => compiler.expression(expression));
    const names = BODY_NAMES.map((name): Name => ({ type: 'Name', name, start: node.start, end: node.start }));
    const run = compiler.body(node.body, names);
    const note = noteAtTag(node, compiler, "'assets' needs the webassets plugin", 'links its files as they are');
    return (frame) => {
      const values = evaluators.map((evaluate) => evaluate(frame));
      const sources = values.slice(0, Number(node.data)).flatMap(filesIn);
      const output = values.slice(Number(node.data)).map(str);
      const files = output.length > 0 && sources.some((file) => NEEDS_COMPILING.test(file)) ? output : sources;
      const folder = str(frame.context.resolve('THEME_STATIC_DIR') ?? 'theme');
      note(frame);
      for (const file of files) run(frame, [`${folder}/${file}`, null, new PyDict()]);
    };
  },
};
