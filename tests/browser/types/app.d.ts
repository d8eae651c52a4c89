// What wasm-bindgen writes for `src/bin/app`.
export default function init(): Promise<unknown>;
