/**
 * What is compared and hashed in place of an object that is no collection and has no `equals`:
 * a primitive, its bytes, or else the object itself.
 */
export function contentOf(value: object, tag: string): unknown {
  try {
    if (tag === "URL" || tag === "URLSearchParams" || tag === "RegExp") return String(value);
    if (tag === "DataView" || tag.endsWith("ArrayBuffer")) {
      const view = value as DataView;
      return new Uint8Array(view.buffer || value, view.byteOffset, view.byteLength);
    }
    const primitive: unknown = value.valueOf();
    if (Object(primitive) !== primitive) return primitive;
  } catch {
    // Temporal's `valueOf` throws on purpose, and a detached buffer has no bytes to read.
  }
  return value;
}

export function isTypedArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && "length" in value;
}
