import type { Build, Redefinition } from './build.ts';
import type { Env } from './host.ts';
import type { TestSpec } from './tests.ts';
import type { UnitTest } from './unit-test.ts';

export type Meta = Readonly<Record<string, unknown>>;

export interface Constraint {
  /** dbt's name: `not_null`, `unique`, `primary_key`, `foreign_key`, `check` or `custom`. */
  readonly type: string;
  readonly columns: readonly string[];
  readonly expression: string | null;
  /** A foreign key's other table, as a `ref()` or a relation's name, and its columns. */
  readonly to?: string | null;
  readonly toColumns?: readonly string[];
}

/** A column as the YAML declares it. Tags and meta merge the top level with `config`. */
export interface DeclaredColumn {
  readonly name: string;
  readonly description: string;
  /** The description as written, where it holds `{{ doc() }}` calls and no other Jinja. */
  readonly docCall: string | null;
  /** Other Jinja gave it, such as `env_var()`, so its text is true of this run alone. */
  readonly descriptionVaries: boolean;
  readonly dataType: string | null;
  readonly quote: boolean;
  readonly tags: readonly string[];
  readonly meta: Meta;
  /** A slip such as `test` for `tests`. dbt 1.x keeps what is under it, and runs none of it. */
  readonly misspeltTestsKey: string | null;
}

/** A model, seed, snapshot or source. Paths are relative to the project, with forward slashes. */
export interface DbtNode {
  readonly uniqueId: string;
  readonly resourceType: 'model' | 'seed' | 'snapshot' | 'source';
  readonly name: string;
  readonly sourceName: string | null;
  readonly packageName: string;
  readonly version: string | null;
  readonly latestVersion: string | null;
  readonly path: string;
  /** The YAML file that describes it. */
  readonly patchPath: string | null;
  /** The table's name in the warehouse: the alias, or a source's identifier. */
  readonly identifier: string;
  readonly database: string | null;
  readonly schema: string;
  /** Quoted as dbt quotes it. Null for an ephemeral model. */
  readonly relationName: string | null;
  readonly materialized: string;
  readonly language: 'sql' | 'python';
  readonly build: Build;
  readonly rawCode: string;
  /** With each parent under its full name, and without dbt's filters for a sample or a batch. */
  readonly compiledCode: string | null;
  /** `config.sql_header`: what dbt puts in front of the SQL when it builds. */
  readonly sqlHeader: string | null;
  readonly checksum: string | null;
  readonly description: string;
  readonly declaredColumns: readonly DeclaredColumn[];
  /** From catalog.json, as the warehouse stores the names. */
  readonly catalogColumns: readonly { readonly name: string; readonly type: string }[] | null;
  readonly tags: readonly string[];
  readonly meta: Meta;
  readonly access: string | null;
  readonly group: string | null;
  readonly contractEnforced: boolean;
  /** Column-level and model-level together. */
  readonly constraints: readonly Constraint[];
  /** `config.unique_key`. */
  readonly uniqueKey: readonly string[];
  /** What parts the values in a seed's file. */
  readonly delimiter: string;
  readonly parentIds: readonly string[];
  /** What run_results.json says of it. `compiled`: the last command built nothing. */
  readonly lastRun: 'built' | 'compiled' | 'failed' | 'unknown';
}

export interface ExistingTest {
  readonly uniqueId: string;
  readonly name: string;
  /** Such as `unique` or `dbt_utils.expression_is_true`. Null for a singular test. */
  readonly macro: string | null;
  /** The generic test's arguments, without `model`. */
  readonly args: Meta;
  readonly attachedTo: string | null;
  readonly column: string | null;
  /** Set where the test is one of our types, `where` included. */
  readonly spec: TestSpec | null;
  readonly where: string | null;
  /** Set where the project's own macro may make it do other than it seems to. */
  readonly redefinition: Redefinition | null;
  readonly severity: 'warn' | 'error';
  readonly failCalc: string;
  readonly warnIf: string;
  readonly errorIf: string;
  readonly rawCode: string;
  readonly compiledCode: string | null;
  readonly dependsOn: readonly string[];
  /** The YAML file of a generic test, the SQL file of a singular one. */
  readonly path: string;
  readonly packageName: string;
}

/** Something outside the model graph that reads from it. */
export interface Consumer {
  readonly uniqueId: string;
  readonly kind: 'exposure' | 'metric' | 'semantic_model';
  readonly name: string;
  readonly owner: string | null;
  readonly dependsOn: readonly string[];
  /** The column names or SQL expressions that it reads, where the manifest says. */
  readonly expressions: readonly string[] | null;
}

/** Anything that dbt parsed from a file of the root project, enabled or not. */
export interface Definition {
  readonly uniqueId: string;
  /** dbt's name for it, such as `model`, `test` or `macro`. */
  readonly resourceType: string;
  readonly enabled: boolean;
  readonly checksum: string | null;
  /** Empty where the manifest does not hold the text. */
  readonly rawCode: string;
  readonly dependsOn: readonly string[];
}

/** One manifest. Enabled nodes only, except in `definedIn`. */
export interface Manifest {
  readonly projectName: string;
  readonly dbtVersion: string;
  readonly adapterType: string | null;
  /** The dbt command that wrote it. Its start is in seconds since 1970. */
  readonly invocation: { readonly id: string | null; readonly startedAt: number | null };
  node(uniqueId: string): DbtNode | undefined;
  /** Models of every package, by unique id. */
  models(): readonly DbtNode[];
  /** Models, seeds, snapshots and sources. */
  nodes(): readonly DbtNode[];
  /** The nodes of this name, of every package and version. */
  named(name: string): readonly DbtNode[];
  children(uniqueId: string): readonly DbtNode[];
  /** Generic tests attached to the node, and singular tests that read it. */
  testsOf(uniqueId: string): readonly ExistingTest[];
  /** Whether any test, enabled or not, has this name or keeps its failures under it. */
  hasTestNamed(name: string): boolean;
  /** False where the project has tests, and none of them stores its failures. */
  mayStoreFailures(): boolean;
  /** What changes the meaning of a generic test such as `unique`, or for null, of a singular one. */
  redefinitionOf(test: string | null, isFiltered: boolean): Redefinition | null;
  unitTestsOf(modelId: string): readonly UnitTest[];
  consumers(): readonly Consumer[];
  /** What `ref()` and `source()` resolve to. */
  ref(name: string, options?: { package?: string; version?: string }): DbtNode | undefined;
  source(sourceName: string, table: string): DbtNode | undefined;
  /** The packages that supply macros, such as `dbt_utils`. */
  hasPackage(name: string): boolean;
  /** What the root project defines in this file. */
  definedIn(path: string): readonly Definition[];
  /** Whether a disabled model has this name or unique id. */
  isDisabled(model: string): boolean;
  /** The ids of the nodes that call any of these macros, directly or through other macros. */
  callersOf(macroIds: readonly string[]): readonly string[];
  /** The macros that a node calls, directly or through other macros. */
  macrosOf(uniqueId: string): readonly Definition[];
}

export interface Project {
  /** Absolute. */
  readonly dir: string;
  readonly name: string;
  readonly profileName: string | null;
  readonly modelPaths: readonly string[];
  readonly testPaths: readonly string[];
  readonly macroPaths: readonly string[];
  /** The folders of seeds, snapshots and analyses. */
  readonly otherPaths: readonly string[];
  /** The `--vars` of dbt's last command, under our own. */
  readonly vars: Meta;
  /** What a `.env` file adds to the environment, for a dbt that reads it. */
  readonly dotEnv: Env;
  /** Where dbt's last command found profiles.yml. */
  readonly lastProfilesDir: string | undefined;
  /** `flags:` in dbt_project.yml. */
  readonly flags: Meta;
  /** The folder of the manifest, where dbt's other artifacts are too. */
  readonly artifactsDir: string;
  /** What could not be read of the project's settings, and did not stop the run. */
  readonly warnings: readonly string[];
  readonly manifest: Manifest;
}

/** One target of profiles.yml, its Jinja rendered. */
export interface Target {
  readonly name: string;
  readonly type: string;
  readonly settings: Meta;
  /** The path of profiles.yml, for messages. */
  readonly file: string;
}

/** A path relative to the repository's root. */
export interface ChangedFile {
  readonly path: string;
  readonly status: 'added' | 'modified' | 'renamed' | 'removed';
  readonly previousPath?: string;
}

/** A file or folder that dbt knows by one path and git by another. */
export interface Link {
  readonly inRepo: string;
  readonly inProject: string;
  /** Set for the folder of a local package. */
  readonly packageName?: string;
}

/** How a project takes in more than the files of its own folder. */
export interface Reach {
  readonly links: readonly Link[];
  /** Folders of the project that changed as a whole: a submodule, or a link that leads elsewhere now. */
  readonly changedFolders: readonly string[];
  /** Why a local package's changes may go unseen. */
  readonly warnings: readonly string[];
}

export interface ChangeSet {
  readonly reach?: Reach | undefined;
  readonly files: readonly ChangedFile[];
  /** The base's copy of a file, null where it has none. Asked for YAML, macros and deleted tests. */
  readonly readBase: (path: string) => Promise<Uint8Array | null>;
}

/** A file as it is checked out. dbt trims `raw_code`, so only this has true line numbers. */
export interface SourceFile {
  /** Relative to the repository's root. */
  readonly path: string;
  /** Empty where the file cannot be read. */
  readonly text: string;
}

/** Takes a path relative to the project. */
export type SourceReader = (path: string) => Promise<SourceFile>;
