import { checkOf } from '../../src/checks/index.ts';
import { draftByRules } from '../../src/stages/draft/rules/index.ts';
import { listFaults } from '../../src/stages/prune/probe/faults/index.ts';
import { probeModel } from '../../src/stages/prune/probe/index.ts';
import { prepareProbe, type PreparedProbe } from '../../src/stages/prune/probe/prepare.ts';
import { withClients } from '../../tests/support/probe.ts';
import { makeProject } from '../../tests/support/project.ts';

export interface Speed {
  readonly faultsDrawn: number;
  readonly faultsCounted: number;
  readonly checks: number;
  /** The median of three probes. */
  readonly seconds: number;
}

const ROWS = 'from range(100000) t(i)';

const SEEDS = {
  orders: `select i as order_id, i * 7 % 100000 as customer_id, ['placed', 'shipped', 'void'][1 + i % 3] as status,
    date '2026-01-01' + cast(i % 365 as integer) as ordered_on ${ROWS}`,
  customers: `select i as customer_id, 'Customer ' || i as name, ['north', 'south'][1 + i % 2] as region ${ROWS}`,
  payments: `select i as payment_id, i // 2 as order_id, ['card', 'cash', 'gift'][1 + i % 3] as method,
    i % 500 as amount ${ROWS}`,
};

const MODEL = `
with paid as (
    select order_id, sum(amount) as amount, max(amount) as largest, count(distinct method) as methods,
        sum(case when method = 'card' then amount else 0 end) as card_amount
    from {{ ref('payments') }} where amount > 0 group by order_id
)
select o.order_id, o.customer_id, o.status, o.ordered_on, c.name, c.region, paid.largest, paid.methods,
    coalesce(paid.amount, 0) as amount, coalesce(paid.card_amount, 0) as card_amount,
    case when paid.amount >= 500 then 'large' when paid.amount > 0 then 'small' else 'unpaid' end as size
from {{ ref('orders') }} o
join {{ ref('customers') }} c on o.customer_id = c.customer_id
left join paid on o.order_id = paid.order_id
where o.status <> 'void'`;

/** Thirty faults, with every drafted test, on a model that joins three parents of 100,000 rows. */
export async function measureSpeed(): Promise<Speed> {
  const project = await makeProject({ seeds: SEEDS, models: { fct_orders: MODEL } });
  return withClients(project, 'fct_orders', {}, async (clients) => {
    const { model } = clients;
    const checks = draftByRules(model).tests.map(({ spec }, at) => checkOf(`${at}`, spec, model));
    const runs = [];
    for (let run = 0; run < 3; run++) {
      const began = performance.now();
      const result = await probeModel({ ...clients, checks });
      runs.push({ result, seconds: (performance.now() - began) / 1000 });
    }
    const { result, seconds } = runs.sort((a, b) => a.seconds - b.seconds)[1]!;
    const { build, inputs } = (await prepareProbe(clients)) as PreparedProbe;
    if (result.note) throw new Error(`The probe was cut short: ${result.note}`);
    return {
      faultsDrawn: Math.min(listFaults(build, inputs).length, clients.config.probe.max_faults),
      faultsCounted: result.faults.length,
      checks: checks.length,
      seconds,
    };
  });
}
