/** The object behind Vue's proxies. JavaScript has no way to see through just any Proxy. */
export function unwrapped<Value extends object>(value: Value): Value {
  const target = (value as { __v_raw?: Value }).__v_raw;
  return target ? unwrapped(target) : value;
}
