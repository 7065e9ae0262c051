export { type FolderWatcher, watchFolders } from './live/watcher.ts';
export { type PreviewOptions, type PreviewServer, startPreview } from './server.ts';
