// Starts the WebAssembly program that this worker is named after.

const program = fetch(`${self.name}_bg.wasm`);
importScripts(`${self.name}.js`);
// A rejected promise would go unseen; a reported error reaches the page.
wasm_bindgen({ module_or_path: program }).catch((error) => self.reportError(error));
