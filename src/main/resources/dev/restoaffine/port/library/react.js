// What @rescript/react writes in ReScript. A host file that mentions $React imports it.

function $lazyComponent(load) {
  return $React.lazy(async () => ({ default: await load() }));
}

class $ErrorBoundary extends $React.Component {
  state = { caught: undefined };
  componentDidCatch(error, info) {
    this.setState({ caught: { error, info } });
  }
  render() {
    return this.state.caught ? this.props.fallback(this.state.caught) : this.props.children;
  }
}

function $navigate(method, path) {
  if (!globalThis.window || !globalThis.history) return;
  history[method](null, "", path);
  window.dispatchEvent(new Event("popstate", { bubbles: true, cancelable: true }));
}

function $currentUrl(onServer) {
  const { pathname = "", hash = "", search = "" } = globalThis.window?.location ?? {};
  const segments = (onServer ?? pathname).slice(1).split("?")[0].split("/").filter(Boolean);
  return {
    path: segments.reduceRight((tl, hd) => ({ hd, tl }), 0),
    hash: hash.slice(1),
    search: (onServer ?? search).split("?")[1] ?? "",
  };
}

function $watchUrl(callback) {
  const watcher = () => callback($currentUrl());
  globalThis.window?.addEventListener("popstate", watcher);
  return watcher;
}

function $useUrl(serverUrl) {
  const [url, setUrl] = $React.useState(() => serverUrl ?? $currentUrl());
  $React.useEffect(() => {
    const watcher = $watchUrl(setUrl);
    const now = $currentUrl();
    if (!$equal(now, url)) setUrl(now);
    return () => globalThis.window?.removeEventListener("popstate", watcher);
  }, []);
  return url;
}
