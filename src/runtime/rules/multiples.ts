/** Two decimals of up to 15 digits are never the same double. */
const FIFTEEN_DIGITS = 1e15;

/** The shortest decimal that reads as the number, as digits and a power of ten. */
function decimalOf(value: number | bigint): [bigint, number] | undefined {
  const parts = /^-?(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(value));
  if (!parts) return undefined;
  const fraction = parts[2] ?? "";
  return [BigInt(parts[1] + fraction), Number(parts[3] ?? 0) - fraction.length];
}

function isLongMultiple(value: number | bigint, step: number | bigint): boolean {
  const [dividend, divisor] = [decimalOf(value), decimalOf(step)];
  if (!dividend || !divisor?.[0]) return false;
  // Not `**`, which Babel may turn into `Math.pow`.
  const scaled = (digits: bigint, zeros: number): bigint =>
    digits * BigInt(`1${"0".repeat(Math.max(zeros, 0))}`);
  const shift = dividend[1] - divisor[1];
  return !(scaled(dividend[0], shift) % scaled(divisor[0], -shift));
}

/** In decimal, as the numbers are written: 19.99 is a multiple of 0.01, though neither is exact in binary. */
export function isMultipleOf(value: number | bigint, step: number | bigint): boolean {
  if (typeof value === "number" && typeof step === "number") {
    let scale = 1;
    while (scale < FIFTEEN_DIGITS && Math.round(step * scale) / scale !== step) scale *= 10;
    const units = Math.round(value * scale);
    const stepUnits = Math.round(step * scale);
    if (scale < FIFTEEN_DIGITS && Math.abs(units) < FIFTEEN_DIGITS && stepUnits < FIFTEEN_DIGITS)
      return units / scale === value && units % stepUnits === 0;
  }
  return isLongMultiple(value, step);
}
