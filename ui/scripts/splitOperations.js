const PREFIX = "\0operation:";
const DOCUMENT = /export const (\w+) = new TypedDocumentString\((`[^`]*`)[^;]*;/g;

/**
 * A Vite plugin that makes each operation of generated.ts a module of its own. A bundler keeps a
 * module in one piece, so a patient's phone would otherwise download the staff's operations too.
 */
export function splitOperations() {
  const sources = new Map();
  return {
    name: "split-operations",
    apply: "build",
    enforce: "pre",
    transform(code, id) {
      if (!id.endsWith("/src/api/generated.ts")) return null;
      const exports = [...code.matchAll(DOCUMENT)].map(([, name, source]) => {
        sources.set(PREFIX + name, source);
        return `export { default as ${name} } from ${JSON.stringify(PREFIX + name)};`;
      });
      return { code: exports.join("\n"), map: null, moduleSideEffects: false };
    },
    resolveId: (id) => (sources.has(id) ? { id, moduleSideEffects: false } : null),
    load: (id) => (sources.has(id) ? `export default ${sources.get(id)};` : null),
  };
}
