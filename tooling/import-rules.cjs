/** What each library may import from the workspace. Apps may import any library, by its entry point. */
const allowed = {
  core: [],
  product: ["core"],
  "regex-labels": ["core"],
  laws: ["core"],
  "plain-labels": ["core", "product"],
  "set-specs": ["core", "product"],
  "pairing-specs": ["core", "product", "set-specs"],
  independence: ["core", "product", "regex-labels", "set-specs", "pairing-specs"],
  formats: ["core", "regex-labels", "set-specs", "pairing-specs"],
};

module.exports = {
  forbidden: [
    ...Object.entries(allowed).map(([name, imports]) => ({
      name: `direction-${name}`,
      severity: "error",
      from: { path: `^packages/${name}/src` },
      to: { path: "^(packages|apps|tooling)/", pathNot: `^packages/(${[name, ...imports].join("|")})/` },
    })),
    {
      name: "entry-points-only",
      severity: "error",
      from: { path: "^((?:packages|apps)/[^/]+)/src" },
      to: { path: "^(packages|apps)/", pathNot: ["^$1/", "^packages/[^/]+/src/index\\.ts$"] },
    },
    {
      name: "libraries-run-in-browsers",
      severity: "error",
      from: { path: "^packages/[^/]+/src" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "algorithms-have-no-outside-dependency",
      severity: "error",
      from: { path: "^packages/[^/]+/src", pathNot: "^packages/(formats|laws)/" },
      to: { path: "node_modules" },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: { path: "/src/" },
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(packages|apps)/[^/]+/dist/" },
  },
};
