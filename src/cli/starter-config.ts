/** Every setting is commented out at its default, so that the file changes nothing until edited. */
export const STARTER_CONFIG = `# SignalForge's settings. Each is shown at its default: to change one,
# uncomment it and its block. \`signalforge lint\` checks this file.

# safety:
#   mode: schema-only  # no value leaves the warehouse; or aggregate-only, sample

# llm:
#   provider: auto  # anthropic where there is a key, else rules; or openai, gemini, bedrock, vertex

# prune:
#   keep: guards  # or failing, to keep only the tests that fail today
#   scope: auto  # or sample, full
#   max_failure_rate: 0.1  # a drafted test that fails on more rows is a wrong guess
#   total_budget_seconds: 600

# probe:
#   enabled: true  # simulate faults, to see which passing tests would catch one
#   max_faults: 30  # for each model

# diff:
#   failing_test_severity: warn  # accepting a failing test does not break the build

# gate:  # each of these can fail the check
#   findings: false  # a test fails on today's data
#   drift: false  # the YAML and the built model disagree
#   breaking: false  # a change breaks what the base branch offers
#   contracts: true  # a contract's rule is violated
#   min_fault_coverage: 0  # tests catch a smaller share of faults than this
`;
