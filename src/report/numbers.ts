export function formatNumber(value: number): string {
  return value.toLocaleString("en-US");
}

const signOf = (value: number): string => (value > 0 ? "+" : value < 0 ? "−" : "");

/** "+2,213" or "−212". */
export function formatDelta(delta: number): string {
  return signOf(delta) + formatNumber(Math.abs(delta));
}

/** A rise from nothing is infinite. */
function percentChange(base: number, head: number): number {
  return head === base ? 0 : ((head - base) / base) * 100;
}

/** "+4.3%", with a second decimal where one would hide how near the usual threshold it is. */
export function formatPercent(base: number, head: number): string {
  const percent = percentChange(base, head);
  const size = Math.abs(percent);
  if (size === Infinity) return "+∞%";
  if (size > 0 && size < 0.005)
    return `${signOf(percent)}${size.toLocaleString("en-US", { maximumSignificantDigits: 1 })}%`;
  return `${signOf(percent)}${size.toFixed(size < 2 ? 2 : 1)}%`;
}

/** "51,204 → 53,417 (+4.3%)". */
export function formatMove(base: number, head: number): string {
  return `${formatNumber(base)} → ${formatNumber(head)} (${formatPercent(base, head)})`;
}

/** A dash stands for a figure that was not measured. */
export function formatFigure(value: number | null | undefined): string {
  return value === null || value === undefined ? "–" : formatNumber(value);
}

/** A change in price, to three significant digits. */
export function formatCost(amount: number): string {
  return signOf(amount) + Math.abs(amount).toLocaleString("en-US", { maximumSignificantDigits: 3 });
}
