// What wasm-bindgen writes for `src/bin/worker.rs`.
declare const wasm_bindgen: {
  (options: { module_or_path: string }): Promise<unknown>;
  serve(request: Uint8Array): Uint8Array | undefined;
};
