import { errorAt, productAlgebra, sequenceMonoid, type LabelAlgebra, type LabelMatch, type LabelSet } from "@lbl/core";

const METHODS: readonly string[] = ["GET", "POST", "PUT", "DELETE"];
const ROLES: readonly string[] = ["guest", "user", "admin"];

/** One line of a server's log. */
export interface Request {
  readonly method: string;
  readonly status: number;
  readonly role: string;
}

type Range = readonly [low: number, high: number];

/** The requests with one of the methods, a status in the range, and one of the roles. */
export interface RequestPattern {
  readonly methods: readonly string[];
  readonly statuses: Range;
  readonly roles: readonly string[];
}

function subsetsOf(all: readonly string[]): LabelAlgebra<readonly string[]> {
  const unlessEmpty = (names: readonly string[]): (readonly string[])[] => (names.length > 0 ? [names] : []);
  return {
    all: [all],
    intersect: (a, b) => unlessEmpty(a.filter((name) => b.includes(name))),
    subtract: (a, b) => unlessEmpty(a.filter((name) => !b.includes(name))),
  };
}

const range = (low: number, high: number): Range[] => (low <= high ? [[low, high]] : []);
const statusRanges: LabelAlgebra<Range> = {
  all: range(100, 599),
  intersect: (a, b) => range(Math.max(a[0], b[0]), Math.min(a[1], b[1])),
  subtract: (a, b) => [...range(a[0], Math.min(a[1], b[0] - 1)), ...range(Math.max(a[0], b[1] + 1), a[1])],
};

function read(text: string, start: number): LabelMatch<RequestPattern | null> | undefined {
  if (text[start] === "ε") return { label: null, end: start + 1 };
  if (text[start] !== "<") return undefined;
  const pattern = /<(\S+) (\d+)(?:\.\.(\d+))? ([^\s>]+)>/y;
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  if (!match) throw errorAt(text, start, "expected methods, statuses and roles, as in <GET,PUT 200..299 *>");
  const namesIn = (list: string, all: readonly string[]): readonly string[] => {
    const names = list === "*" ? all : list.split(",");
    const unknown = names.find((name) => !all.includes(name));
    if (unknown !== undefined) throw errorAt(text, start, `${JSON.stringify(unknown)} is none of ${all.join(", ")}`);
    return all.filter((name) => names.includes(name));
  };
  const statuses: Range = [Number(match[2]), Number(match.at(3) ?? match[2])];
  return {
    label: { methods: namesIn(match[1], METHODS), statuses, roles: namesIn(match[4], ROLES) },
    end: pattern.lastIndex,
  };
}

/** Records of three fields, written `<GET,PUT 200..299 admin>`, with `*` for every method or role. */
export const requests: LabelSet<RequestPattern | null, readonly Request[]> = {
  name: "requests",
  monoid: sequenceMonoid(({ method, status, role }) => `<${method} ${status} ${role}>`),
  neutral: null,
  format: (label) => (label ? `<${label.methods.join()} ${label.statuses.join("..")} ${label.roles.join()}>` : "ε"),
  read,
  contains(label, log) {
    if (!label || log.length !== 1) return !label && log.length === 0;
    const [{ method, status, role }] = log;
    const [low, high] = label.statuses;
    return label.methods.includes(method) && low <= status && status <= high && label.roles.includes(role);
  },
  *elements(label) {
    if (!label) {
      yield [];
      return;
    }
    for (let status = label.statuses[0]; status <= label.statuses[1]; status++) {
      for (const method of label.methods) for (const role of label.roles) yield [{ method, status, role }];
    }
  },
  isAtomic: () => true,
  algebra: productAlgebra<RequestPattern>({
    methods: subsetsOf(METHODS),
    statuses: statusRanges,
    roles: subsetsOf(ROLES),
  }),
};
