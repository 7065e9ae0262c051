export { type FolderWatcher, watchFolders } from './live/watcher.ts';
export { type PreviewServer, startPreview } from './server.ts';
