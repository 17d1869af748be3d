/** Vite bundles such a module into the page's script, and starts it as a worker. */
declare module "*?worker&inline" {
  const InlineWorker: new () => Worker;
  export default InlineWorker;
}
