import { reportSchema, type Entry, type ModelReport } from '../../src/core/types/report.ts';
import type { TestProject } from './project.ts';
import { runInWorker } from './run-in-worker.ts';

/** Runs the command line in a project, and reads the report that it wrote. */
export async function review(project: TestProject, ...args: string[]) {
  const finished = await runInWorker(args, { cwd: project.dir });
  const report = reportSchema.parse(JSON.parse(project.read('.signalforge/report.json')));
  const model = report.models[0] as ModelReport;
  const entry = (id: string) => model.entries.find((each) => each.artifact_id === id) as Entry;
  return { ...finished, report, model, entry };
}
