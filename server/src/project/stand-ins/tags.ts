import editDistance from 'damerau-levenshtein';
import {
  builtinTags,
  type Compiler,
  type Execute,
  type ExtensionTag,
  knownExtensions,
  type TagDefinition,
} from '../../jinja/index.ts';
import type { StandInOptions } from './note.ts';
import { noteStandIn } from './note.ts';

/** Compiles a step that makes the note, placed at a tag. */
function noteAtTag(node: ExtensionTag, compiler: Compiler, note: () => void): Execute {
  const place = compiler.place(node.tags[0]);
  return ({ render }) => {
    render.place = place;
    note();
  };
}

/** The real tag, from an extension or plugin that the settings do not switch on. */
function borrowed(tag: TagDefinition, need: string, options: StandInOptions): TagDefinition {
  return {
    ...tag,
    compile(node, compiler) {
      const run = tag.compile(node, compiler);
      const note = noteAtTag(node, compiler, () =>
        noteStandIn(options, `'${tag.name}' needs ${need}`, 'runs it all the same'),
      );
      return (frame) => {
        note(frame);
        run(frame);
      };
    },
  };
}

/** A tag that nothing here knows: its arguments are skipped, and its body, if it has one, is shown. */
function passedOver(name: string, source: string, options: StandInOptions): TagDefinition {
  const end = new RegExp(`\\bend${name}\\b`).test(source) ? `end${name}` : undefined;
  return {
    name,
    end,
    help: 'Stands in for a tag that the project does not supply.',
    parse(parser) {
      parser.skipArguments();
      const body = end ? parser.body(end) : [];
      parser.skipArguments();
      return { body };
    },
    compile(node, compiler) {
      const run = compiler.body(node.body);
      const instead = end ? 'shows what it encloses' : 'leaves it out';
      const note = noteAtTag(node, compiler, () => noteStandIn(options, `there is no tag named '${name}'`, instead));
      return (frame) => {
        note(frame);
        run(frame);
      };
    },
  };
}

/** An end or middle tag that closes nothing, or a slip for one of Jinja's own, is no extension's. */
function isMistake(name: string): boolean {
  const known = builtinTags.flatMap((tag) => [tag.name, ...(tag.middle ?? [])]);
  const isSlipFor = (meant: string): boolean =>
    Math.abs(meant.length - name.length) < 2 && editDistance(name, meant).steps < 2;
  return /^(end|els|pluralize$)/.test(name) || known.some(isSlipFor);
}

export function tagStandIn(name: string, source: string, options: StandInOptions): TagDefinition | undefined {
  for (const { names, tags } of knownExtensions) {
    const tag = tags?.find((known) => known.name === name);
    if (tag) return borrowed(tag, `the Jinja extension ${names[0]}`, options);
  }
  const own = options.borrowTag?.(name);
  if (own) return borrowed(own.tag, own.supplier, options);
  return isMistake(name) ? undefined : passedOver(name, source, options);
}
