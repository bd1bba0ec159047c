/** A table's place in production, as dbt names it. */
export interface TablePlace {
  readonly database: string | null;
  readonly schema: string;
  readonly identifier: string;
}

export interface CatalogColumn {
  /** A struct's field is `parent.field`. */
  readonly name: string;
  /** Plain text; empty where there is none. */
  readonly description: string;
  readonly sensitive: boolean;
}

/** Anything that the catalog lists: a table, a dashboard, a pipeline. */
export interface Asset {
  readonly id: string;
  /** The catalog's word for it, such as `dashboard`. */
  readonly type: string;
  readonly fullName: string;
  readonly name: string;
}

export interface CatalogTable extends Asset {
  readonly description: string;
  readonly columns: readonly CatalogColumn[];
}

export interface CatalogContract {
  readonly name: string;
  /** In the Open Data Contract Standard's YAML. */
  readonly text: string;
  /** Rules on the catalog's own records, such as "has an owner", which the text leaves out. */
  readonly otherRules: readonly string[];
}

/** One asset feeds another. */
export interface Edge {
  readonly to: Asset;
  /** The job that moves the rows, where the catalog names one. */
  readonly pipeline: Asset | null;
  /** Which columns feed which, in lower case; null where the catalog does not say. */
  readonly columns: readonly { readonly from: readonly string[]; readonly to: string }[] | null;
}

/** The catalog could not answer. The message is a clause, and holds nothing that it sent. */
export class CatalogError extends Error {}

/** A data catalog, which is only read. Each method may throw `CatalogError`, and asks at most once a run. */
export interface Catalog {
  readonly name: string;
  /** The names that the catalog may have for a table, the likeliest first. */
  namesOf(place: TablePlace): readonly string[];
  table(place: TablePlace): Promise<CatalogTable | null>;
  /** Throws where the settings name nothing in the catalog, so that no table could be found. */
  checkSettings(): Promise<void>;
  contract(table: CatalogTable): Promise<CatalogContract | null>;
  edgesFrom(asset: Asset): Promise<readonly Edge[]>;
  owners(asset: Asset): Promise<readonly string[]>;
}
