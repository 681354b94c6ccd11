/** Defined by the script that wasm-bindgen writes for each worker. */
declare function wasm_bindgen(options: { module_or_path: string }): Promise<unknown>;
/** Written into the service worker by the release step. */
declare const BUILD: string;
declare const FILES: string[];
