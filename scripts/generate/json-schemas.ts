import { z } from 'zod';
import { GRADE_CAPS, PYTHON_ONLY_KEYS } from '../../src/core/config/python-keys.ts';
import { configSchema } from '../../src/core/config/schema.ts';
import { reportSchema } from '../../src/core/types/report.ts';

/** Draft 7 is the newest that every YAML editor plug-in reads. */
function toJsonSchema(schema: z.ZodType, title: string, io: 'input' | 'output'): any {
  const { $schema, ...rest } = z.toJSONSchema(schema, {
    target: 'draft-7',
    io,
    override({ jsonSchema }) {
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
  return { $schema, title, ...rest };
}

export const configKeys = () => toJsonSchema(configSchema, 'signalforge.yml', 'input');

/** Also allows what the loader lets through: empty blocks and the Python tool's settings. */
export function configJsonSchema() {
  const schema = configKeys();
  for (const block of [schema, ...Object.values(schema.properties)])
    block.type = ['object', 'null'];
  for (const name of PYTHON_ONLY_KEYS) {
    const [block, key] = name.split('.') as [string, string];
    schema.properties[block].properties[key] = {
      description: 'Only the Python tool reads this. It has no effect here.',
    };
  }
  const grade = schema.properties.grade.properties;
  for (const key of GRADE_CAPS) grade[key] = { description: grade[key].description };
  schema.properties.safety.properties.redact.maxProperties = 1;
  return schema;
}

export const reportJsonSchema = () => toJsonSchema(reportSchema, 'SignalForge report', 'output');
