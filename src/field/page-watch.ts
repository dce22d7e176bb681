// What fields need to hear of the page around them. All fields under a root share one set of
// listeners and one observer, which go when the last field does.

/** Gets an event as it starts down the tree, with its path, or nothing when the markup changed. */
export type Watcher = (event?: Event, path?: EventTarget[]) => void;

const EVENTS = ['input', 'click', 'submit', 'mousedown', 'mouseup'];

const watches = new WeakMap<Node, [Set<Watcher>, stop: () => void]>();

function startWatch(root: Node): [Set<Watcher>, stop: () => void] {
  const watchers = new Set<Watcher>();
  const tell = (event?: Event): void => {
    const path = event?.composedPath();
    for (const watcher of watchers) watcher(event, path);
  };
  const target = (root as Document).defaultView ?? root;
  for (const type of EVENTS) target.addEventListener(type, tell, true);
  const observer = new MutationObserver(() => tell());
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['lang', 'for', 'id'],
  });
  const stop = (): void => {
    for (const type of EVENTS) target.removeEventListener(type, tell, true);
    observer.disconnect();
    watches.delete(root);
  };
  return [watchers, stop];
}

/** The element, and the host of each shadow tree around it. */
export function withHosts(element: Element | undefined): Element[] {
  return element ? [element, ...withHosts((element.getRootNode() as ShadowRoot).host)] : [];
}

/** Watches every tree around a connected element, until the returned functions are called. */
export function watchPage(element: Element, watcher: Watcher): (() => void)[] {
  return withHosts(element).map((inTree) => {
    const root = inTree.getRootNode();
    if (!watches.has(root)) watches.set(root, startWatch(root));
    const [watchers, stop] = watches.get(root)!;
    watchers.add(watcher);
    return () => {
      if (watchers.delete(watcher) && !watchers.size) stop();
    };
  });
}
