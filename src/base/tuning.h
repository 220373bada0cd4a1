/* The tuning constants of the search for failing runs and of inference. They decide how soon an
 * answer is found, never whether it is right. Each budget counts steps, so that an answer depends
 * neither on the machine nor on its load. bench/seeds.py shows what a change does. */
#ifndef BOHNE_BASE_TUNING_H
#define BOHNE_BASE_TUNING_H

/* The stages of a method. A step is about a round of the solver; see work_steps. */
enum {
    STEPS_FOR_A_SECOND = 400, /* of --timeout; the percentages below are of their sum */
    INSTANCES_IN_A_STEP = 32,
    STEPS_FOR_A_LESSON = 12,
    STEPS_BEFORE_A_DEEP_SEARCH = 4000, /* of inference; twice that while it goes well */
    PERCENT_FOR_VACUITY = 20,
    PERCENT_FOR_WRITTEN_INVARIANTS = 25,
    PERCENT_FOR_OLD_INVARIANTS = 10,
    PERCENT_FOR_A_CLIENT_VIEW = 40,
    PERCENT_FOR_DEAD_CODE = 25,
    PERCENT_FOR_REACH = 25, /* if the learner can follow */
};

/* Runs. */
enum {
    QUICK_FUEL = 1500, /* statements in a run */
    DEEP_FUEL = 20000,
    QUICK_RUNS = 48,
    DEEP_RUNS = 3200,
    HINTED_RUNS = 60,        /* for each model that gives hints */
    RUNS_FOR_A_WAY_IN = 4,   /* and for each model of a way to a loop that chance does not reach */
    RUNS_BEFORE_HINTS = 300, /* after so many, a prover suggests ways to the other loops too */
    EFFORT_FOR_A_RUN = 900,  /* on average, with the making of its start state */
    UNGUIDED_ATTEMPTS = 12,  /* before start states descend from earlier ones */
    SMALL_STARTS = 64,       /* after so many, one start state in LARGE_SHARE is a large one */
    LARGE_SHARE = 3,
    LARGEST_ARRAY = 16,
    LARGEST_STRUCTURE = 11,
    RARE_SHARE = 6,          /* a way is rare if one run in so many takes it, or fewer */
    STARTS_FOR_A_WAY = 4,    /* that are kept to descend from */
    STARTS_FOR_A_LOOP = 16,  /* likewise */
    PLENTY_OF_STATES = 100,  /* a loop with more waits for the others */
    IMBALANCE_OF_LOOPS = 3,  /* a loop is short of states if another has so many times its runs */
    HINT_QUERIES = 24,       /* to a prover, for one method */
    LONGEST_HINTED_PATH = 3, /* in commands */
};

/* Start states. */
enum {
    EFFORT_FOR_A_CELL = 30, /* an attempt's budget, in judgements */
    EFFORT_FOR_AN_INSTANCE = 25,
    EFFORT_AT_LEAST = 400,
    EFFORT_AT_MOST = 30000,
    VISITS_IN_A_JUDGEMENT = 8,
    SIZE_WITH_RELATIONS = 4, /* of a heap with ghost state of three arguments */
    REPAIRS_OF_A_NUMBER = 2,
    CONSTANTS_LISTED = 12, /* of the program's, as values for one cell */
    NUMBERS_COMPARED = 20, /* of those chosen before */
    LARGEST_DESCENDANT = 10,
    CROWDED_PARENT = 8,     /* with more nodes, a descendant may be pruned */
    PARAMETER_PERCENT = 60, /* how often a descendant differs: in a parameter */
    GROWTH_PERCENT = 60,    /* by a longer array */
    CHANGE_PERCENT = 10,    /* in any cell */
    PRUNING_PERCENT = 15,   /* by a link that is cut */
};

/* Examples. */
enum {
    MOST_RUNS = 5000,
    MOST_STATES = 3000,  /* of one unknown */
    ENOUGH_STATES = 130, /* with fewer, more runs are made */
    EXTRA_DRAWS = 12,    /* so many times */
    FEW_STATES = 5,      /* with fewer, most candidates are false */
    PADDED_SLOTS = 2,    /* at each end of an array */
    LARGEST_PADDING = 12,
    PADDINGS_COMPARED = 12, /* to see whether the contract speaks of those slots */
    LAST_INDEX = 18,        /* at which a predicate is evaluated */
};

/* Predicates. A word's cost is counted in steps, and a predicate's price in half steps. */
enum {
    STEP = 2,
    CHEAPEST_ATOM = 3,
    PLAIN_ATOM = 4,
    DEAREST_ATOM = 15,
    PRICE_OF_MIXED_CLASSES = 6,   /* an index against a key, say */
    PRICE_OF_A_STRANGE_FIELD = 3, /* one that the goal at hand does not depend on */
    PRICE_OF_A_STRANGE_VARIABLE = 1,
    PRICE_OF_AN_UNDEFINED_READ = 4,
    MOST_ATOMS = 4000, /* in a pool; the dearest are left out */
    LARGEST_WORD = 40, /* in nodes; larger terms are the residue of many assignments */
    LARGEST_ATOM_WITH_CASES = 80,
    LARGEST_GOAL = 600, /* whose cases become predicates */
    MOST_CASES = 200,
    MOST_PULLED_COMMANDS = 8, /* ways out of a loop through which the goals are read */
    MOST_SLOTS = 8,           /* that a round is at */
    MOST_INDEX_FORMS = 5,     /* that are compared with them */
    MOST_AFFINE_WORDS = 10,
    LARGEST_FACTOR = 64, /* in a linear equation */
};

/* The learner. */
enum {
    FIRST_STATES = 16,          /* whose cubes are worked out before a clause is refuted */
    FUEL_FOR_A_CLAUSE = 400000, /* nodes of the search for a hitting set */
    FUEL_FOR_A_BETTER_ONE = 10000,
    STATES_FOR_A_LESSON = 2, /* more of them, each time a clause is learnt */
    MOST_CUBES = 3000,       /* unless more refute a clause */
    MOST_CUBED_STATES = 200,
    CONVINCING_EVIDENCE = 8, /* states that would refute a clause if it held by chance */
    MOST_DOUBT = 6, /* what a clause with less costs extra: one for each halving, up to this */
    PRICE_OF_ANOTHER_READ = 2,     /* a clause about indices is best a range and one fact */
    PRICE_OF_A_SIDE_CONDITION = 1, /* in such a clause, a literal that has no index */
    PRICE_OF_A_TEST = 3,           /* in a quantified clause, one on the way to the goal */
    PARTS_AT_ONCE = 12,            /* of one cube, before they are tried on all states */
    ROWS_COMPARED = 48,            /* to find the nearest cube */
    MOST_CTIS = 6,                 /* of one task, that a clause should exclude too */
    FEWEST_TRIES = 120,            /* at a counterexample by mutation, before a prover is asked */
    MOST_TRIES = 240,              /* they grow with the work of the provers: */
    INSTANCES_FOR_A_TRY = 4,
    TRIES_AS_A_LAST_RESORT = 3000,
    STEPS_OF_A_WALK = 12, /* from one reachable state */
    MOST_CHANGES = 3,     /* in one step */
    STARTS_TRIED = 6,     /* for a state in which the rule applies */
    RUNS_FOR_A_LESSON = 2,
    RUNS_FOR_A_DOUBT = 12, /* instead, if the lesson is for the sake of an earlier one */
    MANY_LESSONS = 35,     /* after more, a false candidate is the likely cause, */
    RUNS_IN_TROUBLE = 4,   /* so there are this many times the runs */
    FUTILE_LESSONS = 2,    /* after so many, a goal's own atoms join the pool */
    LONGEST_CHAIN = 2,     /* of candidates that are dropped because others imply the first */
    FEW_LESSONS =
        12, /* after more, an obligation is hard, and candidates are checked on entry first */
    FIRST_PATIENCE = 110, /* lessons before a restart */
    LESSONS_IN_A_SETBACK = 5,
    RUNS_FOR_A_RESTART = 300,
    FEW_CLAUSES = 6, /* an invariant this short is not trimmed */
    STEPS_FOR_TRIMMING = 150,
    PERCENT_FOR_TRIMMING = 10, /* more, of the steps that the proof took */
};

/* The learner's phases: the dearest predicate, the dearest clause before and after a prover has
 * tried hard, and the runs that are made at least. */
#define LEARNER_PHASES                                                                             \
    {6, 17, 18, 48}, {9, 20, 23, 500},                                                             \
    {                                                                                              \
        11, 23, 30, 1500                                                                           \
    }

/* Measures. */
enum {
    MOST_MEASURE_PARTS = 4,
    MOST_GUESSED_MEASURES = 3, /* for one cycle, that further invariants are sought for */
    PERCENT_FOR_A_GUESSED_MEASURE = 15,
    RUNS_FOR_MEASURES = 40,
    STATES_FOR_A_STEP = 60, /* of a cycle, on which a candidate is tried */
};

/* Scans. Of the steps that the timeout stands for, what one inference of loop invariants may take.
 */
enum {
    PERCENT_FOR_CANDIDATES = 4,
    PERCENT_FOR_SAFETY = 8,
    PERCENT_FOR_A_LAST_TRY = 25,
    WAYS_TO_A_LOOP = 4, /* on which its claims are tried before lemmas are sought for them */
};

/* Reach. */
enum {
    RUNS_WITH_MODELS = 40, /* a model does the work of many states */
    RUNS_WITHOUT_MODELS = 400,
    DEAREST_FOR_REACH = 6, /* of the predicates that it picks from */
    MOST_SUGGESTIONS = 60, /* lessons from mutated states */
    BRIEF_PRECISIONS = 2,  /* that are tried if the learner can follow */
    KEY_LIMIT = 4,         /* predicates that keep heaps apart */
    HEAP_LIMIT = 128,      /* at which Split stops */
    CONDITION_LIMIT = 3,   /* on which a command is taken case by case */
    HALVING_ROUNDS = 3,    /* of a batch that fails with no model */
    ALWAYS_KEPT = 2,       /* the length up to which every implicate becomes a clause */
    MOST_CLAUSES = 400,
};

#endif
