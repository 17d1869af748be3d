import { Budget, InputError } from "@lbl/core";
import { afterEach, describe, expect, it, vi } from "vitest";

const outOf = (reason: string, states: number) => expect.objectContaining({ name: "BudgetError", reason, states });

describe("Budget", () => {
  afterEach(() => vi.useRealTimers());

  it("allows exactly maxStates, and a renewed one starts afresh", () => {
    const budget = new Budget({ maxStates: 3 });
    budget.addStates(2);
    budget.addStates();
    expect(() => budget.addStates()).toThrow(outOf("states", 3));
    expect([budget.renewed().states, budget.renewed().maxStates]).toEqual([0, 3]);
    expect(budget.renewed({ maxStates: 9 }).maxStates).toBe(9);
  });

  it("stops for a signal, whether aborted before or during the work", () => {
    expect(() => new Budget({ signal: AbortSignal.abort() }).step()).toThrow(outOf("aborted", 0));
    const controller = new AbortController();
    const budget = new Budget({ signal: controller.signal });
    budget.addStates(5);
    controller.abort();
    expect(() => budget.step(10_000)).toThrow(outOf("aborted", 5));
  });

  it("reports progress now and then, until the deadline", () => {
    vi.useFakeTimers();
    const reports = [];
    const budget = new Budget({ timeoutMs: 120, onProgress: (progress) => reports.push(progress) });
    for (let tick = 0; tick < 12; tick++) {
      budget.addStates(10_000);
      vi.advanceTimersByTime(10);
    }
    expect(reports).toEqual([
      { states: 60_000, elapsedMs: 50 },
      { states: 110_000, elapsedMs: 100 },
    ]);
    expect(() => budget.step(10_000)).toThrow(outOf("time", 120_000));
  });

  it.each([{ maxStates: -1 }, { maxStates: NaN }, { timeoutMs: -1 }, { timeoutMs: NaN }])("refuses %o", (limits) => {
    expect(() => new Budget(limits)).toThrow(InputError);
  });
});
