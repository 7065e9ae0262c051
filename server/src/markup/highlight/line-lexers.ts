import { addToken, type Lexer } from './token.ts';

function linesOf(code: string): string[] {
  return code.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export const plainLexer: Lexer = (code, tokens) => addToken(tokens, '', code);

const DIFF_LINES: readonly (readonly [RegExp, string])[] = [
  [/^(?:\+|> )/, 'gi'],
  [/^(?:-|< )/, 'gd'],
  [/^!/, 'gs'],
  [/^@/, 'gu'],
  [/^(?:[Ii]ndex|diff|=)/, 'gh'],
];

export const diffLexer: Lexer = (code, tokens) => {
  for (const line of linesOf(code)) {
    const indent = line[0] === ' ' ? 1 : 0;
    addToken(tokens, 'w', line.slice(0, indent));
    addToken(tokens, DIFF_LINES.find(([pattern]) => pattern.test(line))?.[1] ?? '', line.slice(indent));
  }
};

/** Commands after a prompt go to `commands`; all else is output. A backslash continues a command. */
export function shellSessionLexer(prompt: RegExp, commands: Lexer): Lexer {
  return (code, tokens) => {
    let isContinued = false;
    for (const line of linesOf(code)) {
      const shown: string | undefined = (isContinued ? /^(?:> )?/ : prompt).exec(line.slice(0, 200))?.[0];
      if (shown === undefined) addToken(tokens, 'go', line);
      else {
        addToken(tokens, 'gp', shown);
        commands(line.slice(shown.length), tokens);
      }
      isContinued = shown !== undefined && line.endsWith('\\\n');
    }
  };
}

export function pythonSessionLexer(python: Lexer): Lexer {
  return (code, tokens) => {
    let isInTraceback = false;
    for (const line of linesOf(code)) {
      const prompt = /^(?:>>>|\.\.\.)(?: |$)/m.exec(line.slice(0, 4))?.[0];
      isInTraceback = !prompt && (isInTraceback || line.startsWith('Traceback (most recent call last):'));
      if (prompt) {
        addToken(tokens, 'gp', prompt);
        python(line.slice(prompt.length), tokens);
      } else if (isInTraceback) tracebackLexer(python)(line, tokens);
      else addToken(tokens, 'go', line);
    }
  };
}

export function tracebackLexer(python: Lexer): Lexer {
  return (code, tokens) => {
    for (const line of linesOf(code)) {
      const place = /^( {2}File )("[^"]+")(, line )(\d+)(, in )?(.*\n?)/s.exec(line);
      const error = /^([\w.]+)(: |\n)(.*)/s.exec(line);
      const add = (kinds: readonly string[], parts: readonly (string | undefined)[]): void => {
        for (const [index, kind] of kinds.entries()) addToken(tokens, kind, parts[index + 1] ?? '');
      };
      if (line.startsWith('Traceback ')) addToken(tokens, 'gt', line);
      else if (place) add(['', 'nb', '', 'm', '', 'n'], place);
      else if (line.startsWith('    ')) python(line, tokens);
      else if (error) add(['gr', '', 'n'], error);
      else addToken(tokens, 'x', line);
    }
  };
}
