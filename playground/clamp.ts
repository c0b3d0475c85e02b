export const clamp = (amount: number, low: number, high: number): number => Math.min(Math.max(amount, low), high);
