/** Defined by the script that wasm-bindgen writes for each worker. */
declare function wasm_bindgen(options: { module_or_path: Promise<Response> }): Promise<unknown>;
/** Written into the service worker by the release step. */
declare const BUILD: string;
declare const FILES: string[];
declare const ON_DEMAND: string[];
/** Written into has.js by the styles step: what each `:has()` of the style sheets asks for. */
declare const CONDITIONS: string[][];
