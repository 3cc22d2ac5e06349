import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/report/numbers.ts
function formatNumber(value) {
  return value.toLocaleString("en-US");
}
var signOf = (value) => value > 0 ? "+" : value < 0 ? "\u2212" : "";
function formatDelta(delta) {
  return signOf(delta) + formatNumber(Math.abs(delta));
}
function percentChange(base, head) {
  return head === base ? 0 : (head - base) / base * 100;
}
function formatPercent(base, head) {
  const percent = percentChange(base, head);
  const size = Math.abs(percent);
  if (size === Infinity) return "+\u221E%";
  if (size > 0 && size < 5e-3)
    return `${signOf(percent)}${size.toLocaleString("en-US", { maximumSignificantDigits: 1 })}%`;
  return `${signOf(percent)}${size.toFixed(size < 2 ? 2 : 1)}%`;
}
function formatMove(base, head) {
  return `${formatNumber(base)} \u2192 ${formatNumber(head)} (${formatPercent(base, head)})`;
}
function formatFigure(value) {
  return value === null || value === void 0 ? "\u2013" : formatNumber(value);
}
function formatCost(amount) {
  return signOf(amount) + Math.abs(amount).toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export {
  formatNumber,
  formatDelta,
  formatPercent,
  formatMove,
  formatFigure,
  formatCost
};
