import { afterAll, beforeAll, describe } from 'vitest';
import { confineToLoopback } from '../support/warehouse.ts';
import { driverConformance } from './conformance/driver.ts';
import { pipelineConformance } from './conformance/pipeline.ts';
import { hasJava, startSpark, type Spark } from './support/databricks.ts';

confineToLoopback();

describe.skipIf(!hasJava())('Databricks, on real Spark (needs Java 17)', () => {
  let spark: Spark;
  beforeAll(async () => void (spark = await startSpark()));
  afterAll(() => spark?.stop());

  describe('the driver', () => driverConformance('databricks', () => spark.newEngine()));
  describe('the pipeline', () => pipelineConformance('databricks', () => spark.newEngine()));
});
