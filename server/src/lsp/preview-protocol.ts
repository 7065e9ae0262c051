// The preview's messages between an editor and the language server. Constants and types only: the client imports this.

export const previewMethods = {
  /** Request: starts the preview of a file's project, or finds the one that runs. */
  open: 'preen/preview/open',
  /** Request: names the address under which the editor forwards a preview. */
  forward: 'preen/preview/forward',
  /** Notification: stops a preview. */
  close: 'preen/preview/close',
  /** Notification to the editor: every preview has ended, and each may be opened again. */
  lost: 'preen/preview/lost',
} as const;

export interface OpenPreviewParams {
  /** A file or folder. Without it, or when it belongs to no project, the answer lists the workspace's projects. */
  readonly uri?: string;
  /** Whether the editor takes the file for Jinja, so that it previews on its own where no project holds it. */
  readonly isJinja?: boolean;
}

export interface OpenedPreview {
  /** The same for every file of a project, also after a restart. */
  readonly id: string;
  readonly name: string;
  readonly url: string;
}

export type OpenPreviewResult =
  | { readonly preview: OpenedPreview }
  | { readonly projects: readonly { readonly name: string; readonly kind: string; readonly uri: string }[] };

export interface ForwardPreviewParams {
  readonly id: string;
  readonly address: string;
}

export interface ClosePreviewParams {
  readonly id: string;
}
