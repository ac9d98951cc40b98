// The page that a sample may render into.
import { Window } from "happy-dom";

globalThis.window = new Window({ url: "http://localhost/shop/cart?page=2#top" });
for (const name of ["document", "history", "navigator", "Event"]) {
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
}
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
document.body.innerHTML = '<div id="root"></div>';
