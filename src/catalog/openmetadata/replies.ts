import { z } from 'zod';

/** Only the fields that we read. The server leaves out what is empty. */
const list = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);

const text = z.string().nullish();
const tags = list(z.object({ tagFQN: z.string() }));

const named = z.object({
  id: z.string(),
  name: text,
  displayName: text,
  fullyQualifiedName: text,
  deleted: z.boolean().nullish(),
});
const reference = named.extend({ type: z.string() });

export type Reference = z.infer<typeof reference>;

export interface ColumnReply {
  readonly name: string;
  readonly description?: string | null | undefined;
  readonly tags: z.infer<typeof tags>;
  readonly children: readonly ColumnReply[];
}

const column: z.ZodType<ColumnReply> = z.lazy(() =>
  z.object({ name: z.string(), description: text, tags, children: list(column) }),
);

export const tableReply = named.extend({ description: text, tags, columns: z.array(column) });

export const ownedReply = z.object({ owners: list(reference) });

export const contractReply = named.extend({
  semantics: list(z.object({ name: text, enabled: z.boolean().nullish() })),
  qualityExpectations: list(z.object({ name: text })),
});

export const lineageReply = z.object({
  entity: reference,
  nodes: list(reference),
  downstreamEdges: list(
    z.object({
      fromEntity: z.string(),
      toEntity: z.string(),
      lineageDetails: z
        .object({
          pipeline: reference.nullish(),
          columnsLineage: list(z.object({ fromColumns: list(z.string()), toColumn: text })),
        })
        .nullish(),
    }),
  ),
});

export type LineageReply = z.infer<typeof lineageReply>;
