import { hash8 } from '../core/hash.ts';
import type { Finding, Report } from '../core/types/report.ts';
import { findingOf, renderFinding, renderRegression } from '../stages/report/index.ts';
import { remarkAt, type Remark, type Sources } from './remarks.ts';

/** Regressions, then a broken grain: only so many remarks go inline. */
export async function problemRemarks(report: Report, sources: Sources): Promise<Remark[]> {
  const regressions = report.data_changes.flatMap((change) =>
    change.regressions.map((regression) => ({
      change,
      regression,
      finding: findingOf(regression, change, report),
    })),
  );
  const findings = report.models
    .flatMap((model) => model.findings.map((finding) => ({ model, finding })))
    .filter(({ finding }) => !regressions.some((each) => each.finding === finding))
    .sort((a, b) => Number(b.finding.grain) - Number(a.finding.grain));
  return Promise.all([
    ...regressions.map(({ change, regression, finding }) => {
      const model = change.model_unique_id;
      const id = hash8(`${model} ${regression.kind}`);
      const { what, held, cause, location } = regression;
      // It keeps the finding's thread, which an earlier run may have begun.
      const label = finding
        ? findingLabel(model, finding)
        : ({ kind: 'regression', id, model } as const);
      const body = renderRegression(regression, change, report);
      const title = `Regression in ${change.model_name}`;
      return remarkAt(
        location,
        change.model_path,
        { label, body, title, sentences: [what, held, cause] },
        sources,
      );
    }),
    ...findings.map(({ model, finding }) => {
      const { what, cause, fix, impact, location } = finding;
      const label = findingLabel(model.model_unique_id, finding);
      const text = { label, body: renderFinding(finding), title: `Finding in ${model.model_name}` };
      return remarkAt(
        location,
        model.model_path,
        { ...text, sentences: [what, cause, fix, impact] },
        sources,
      );
    }),
  ]);
}

function findingLabel(model: string, { artifact_id: artifact }: Finding): Remark['label'] {
  return { kind: 'finding', id: hash8(`${model} ${artifact}`), model, artifact };
}
