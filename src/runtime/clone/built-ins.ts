import { prototypeOf, tagOf, typeName } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";

type View = new (buffer: unknown, start: number, length: number) => object;

/** Views of one buffer get views of one clone. A small part of a buffer, such as a pooled Buffer, gets its own. */
function copyView(view: Uint8Array, cloneBuffer: (isWanted: boolean) => unknown): unknown {
  const tag = tagOf(view);
  const buffer = cloneBuffer(tag === "DataView" || view.byteLength === view.buffer.byteLength);
  if (!buffer || (buffer === view.buffer && tag !== "DataView")) return shallowCopy(view);
  const Kind = (globalThis as unknown as Record<string, View>)[tag]!;
  const copy = new Kind(buffer, view.byteOffset, view.length ?? view.byteLength);
  return Object.setPrototypeOf(copy, prototypeOf(view));
}

/**
 * A copy of a built-in object, or the value itself if it is none. `cloneBuffer` gives the clone of a view's buffer,
 * if that is wanted or exists already.
 */
export function copyBuiltIn(value: object, cloneBuffer: (isWanted: boolean) => unknown): unknown {
  if (ArrayBuffer.isView(value)) return copyView(value as Uint8Array, cloneBuffer);
  const tag = tagOf(value);
  // A subclass may have state of its own.
  switch (tag === typeName(value) && tag) {
    case "ArrayBuffer":
      return (value as { detached?: boolean }).detached ? value : (value as ArrayBuffer).slice(0);
    case "URL":
      return new URL(String(value));
    case "URLSearchParams":
      return new URLSearchParams(String(value));
    case "RegExp":
      return Object.assign(new RegExp(value as RegExp), { lastIndex: (value as RegExp).lastIndex });
    default:
      return shallowCopy(value);
  }
}
