"""The problem kinds that the engines declare."""

from unified_planning.model import ProblemKind

# The version of unified-planning's list of features from which these come.
VERSION = 3

FIXED_COSTS = ProblemKind(
    [
        "ACTION_BASED",
        "FLAT_TYPING",
        "HIERARCHICAL_TYPING",
        "NEGATIVE_CONDITIONS",
        "DISJUNCTIVE_CONDITIONS",
        "EQUALITIES",
        "EXISTENTIAL_CONDITIONS",
        "UNIVERSAL_CONDITIONS",
        "CONDITIONAL_EFFECTS",
        "FORALL_EFFECTS",
        "STATIC_FLUENTS_IN_BOOLEAN_ASSIGNMENTS",
        "FLUENTS_IN_BOOLEAN_ASSIGNMENTS",
        "STATE_INVARIANTS",
        "SIMPLE_NUMERIC_PLANNING",
        "GENERAL_NUMERIC_PLANNING",
        "INT_FLUENTS",
        "REAL_FLUENTS",
        "BOUNDED_TYPES",
        "UNDEFINED_INITIAL_NUMERIC",
        "INCREASE_EFFECTS",
        "DECREASE_EFFECTS",
        "STATIC_FLUENTS_IN_NUMERIC_ASSIGNMENTS",
        "FLUENTS_IN_NUMERIC_ASSIGNMENTS",
        "PLAN_LENGTH",
        "ACTIONS_COST",
        "INT_NUMBERS_IN_ACTIONS_COST",
        "REAL_NUMBERS_IN_ACTIONS_COST",
        "STATIC_FLUENTS_IN_ACTIONS_COST",
    ],
    version=VERSION,
)
"""The problems whose plans can be proved optimal."""

ANY_METRIC = FIXED_COSTS.union(ProblemKind(["FINAL_VALUE", "FLUENTS_IN_ACTIONS_COST"], version=VERSION))
"""The problems without time that can be solved, and whose plans can be validated."""

TIME = [
    "CONTINUOUS_TIME",
    "TIMED_EFFECTS",
    "DURATION_INEQUALITIES",
    "SELF_OVERLAPPING",
    "STATIC_FLUENTS_IN_DURATIONS",
    "FLUENTS_IN_DURATIONS",
    "INT_TYPE_DURATIONS",
    "REAL_TYPE_DURATIONS",
    "MAKESPAN",
]
WITH_TIME = ANY_METRIC.union(ProblemKind(TIME, version=VERSION))
"""The same with durative actions and timed effects."""
