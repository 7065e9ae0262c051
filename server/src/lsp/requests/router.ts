import {
  type CancellationToken,
  ErrorCodes,
  LSPErrorCodes,
  type RequestType,
  ResponseError,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { InputError } from '../../core/notice.ts';
import { type Cursor, cursorAt, type Subject } from '../../features/index.ts';
import type { Positions } from '../positions.ts';
import type { Session } from '../session.ts';

type Method<Params, Result> = RequestType<Params, Result, never> | RequestType<Params, Result, void>;
type Answer<Result> = Result | undefined | Promise<Result | undefined>;

/** Thrown where the user asked for something that cannot be done, and should be told why. */
export function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}

/** For requests that the user makes on purpose: bad input becomes the answer instead of a line in the log. */
export function explainingRefusals<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? refusal(error.message) : error;
  }
}

function cancellation(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
}

/** Ends the request as soon as the client cancels it, which a busy worker would notice only later. */
export function untilCancelled<Result>(work: Promise<Result>, token: CancellationToken): Promise<Result> {
  return new Promise((resolve, reject) => {
    const listener = token.onCancellationRequested(() => reject(cancellation()));
    work.then(resolve, reject).finally(() => listener.dispose());
  });
}

/** Registers handlers so that a failure in one is logged and answered with null. */
export class Router {
  constructor(readonly session: Session) {}

  on<Params, Result>(
    { method }: Method<Params, Result>,
    handle: (params: Params, token: CancellationToken) => Answer<NoInfer<Result>>,
  ): void {
    const { session } = this;
    session.connection.onRequest<unknown, void>(method, async (params: Params, token: CancellationToken) => {
      if (session.isShutDown) return new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down.');
      if (token.isCancellationRequested) return cancellation();
      try {
        return (await handle(params, token)) ?? null;
      } catch (error) {
        if (error instanceof ResponseError) return error;
        session.logFailure(method, error);
        return null;
      } finally {
        session.clientActivity.noteMessage();
      }
    });
  }

  /** A document that is no template gets null. */
  onTemplate<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    type: Method<Params, Result>,
    handle: (
      subject: Subject,
      params: Params,
      positions: Positions,
      token: CancellationToken,
    ) => Answer<NoInfer<Result>>,
  ): void {
    this.on(type, (params, token) => {
      const subject = this.session.subjectOf(params.textDocument.uri);
      return subject && handle(subject, params, this.session.documents.positionsIn(subject.document), token);
    });
  }

  onCursor<Params extends TextDocumentPositionParams, Result>(
    type: Method<Params, Result>,
    handle: (cursor: Cursor, params: Params, positions: Positions, token: CancellationToken) => Answer<NoInfer<Result>>,
  ): void {
    this.onTemplate(type, (subject, params, positions, token) =>
      handle(cursorAt(subject, positions.offsetOf(params.position)), params, positions, token),
    );
  }
}
