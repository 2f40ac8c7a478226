//! Running a word with every engine, and comparing the results with the plain search.

use std::collections::BTreeSet;

use fsm_core::{Engine, Machine, Options, RuleId, Runner, Site, Survey, Verdict, Word};

use crate::plain_search::PlainSearch;

pub const ENGINES: [Engine; 5] = [
    Engine::Auto,
    Engine::Sparse,
    Engine::Cached,
    Engine::Bits,
    Engine::Sweep,
];
/// Enough memory for all sets of any machine here.
pub const AMPLE: usize = 32 << 20;
/// The most stuck states that a site lists.
const LISTED_STATES: usize = 8;

/// Options under which an accepting computation comes from the engine, not from breadth-first search.
pub fn options(engine: Engine, cache_bytes: usize) -> Options {
    let mut options = Options::default();
    options.engine = engine;
    options.cache_bytes = cache_bytes;
    options.shortest_up_to = 0;
    options
}

/// Check every engine with each amount of memory, and return the verdict.
pub fn check(machine: &Machine, word: &Word<'_>, memories: &[usize]) -> Verdict {
    let plain = PlainSearch::new(machine, word);
    let computation = plain.accepting.as_ref().map(|_| reference_computation(machine, word));
    let verdict = match computation {
        Some(_) => Verdict::Accept,
        None => Verdict::Reject,
    };

    for engine in ENGINES {
        for &memory in memories {
            let context = format!("{engine:?} with {memory} bytes on {}", word.shortened(30));
            let mut runner = Runner::new(machine, options(engine, memory));
            assert_eq!(runner.apply(word), Ok(verdict), "{context}");
            let survey = runner.survey(word).unwrap();
            assert_eq!(survey.verdict, verdict, "{context}");
            match &computation {
                Some(computation) => {
                    assert!(runner.trace(word).unwrap().rules() == Some(computation), "{context}");
                    check_acceptance(machine, &survey, computation, &context);
                }
                None => check_rejection(&survey, &plain, &context),
            }
        }
    }
    verdict
}

/// The sparse engine's computation, once it is seen to accept. All engines must give this one.
fn reference_computation(machine: &Machine, word: &Word<'_>) -> Vec<RuleId> {
    let trace = Runner::new(machine, options(Engine::Sparse, AMPLE))
        .trace(word)
        .unwrap();
    let rules = trace.rules().expect("the word is accepted");
    let mut configuration = trace.stepper().start();
    for &rule in rules {
        assert!(trace.stepper().step(&mut configuration, rule));
    }
    assert!(trace.stepper().accepts(&configuration));
    rules.to_vec()
}

pub fn check_acceptance(machine: &Machine, survey: &Survey, computation: &[RuleId], context: &str) {
    let rules: BTreeSet<RuleId> = computation.iter().copied().collect();
    let end = computation
        .last()
        .map_or(machine.start(), |&rule| machine.rule(rule).to());
    assert_eq!(survey.rules, Vec::from_iter(rules), "{context}");
    assert_eq!(survey.ends, [end], "{context}");
}

fn check_rejection(survey: &Survey, plain: &PlainSearch, context: &str) {
    assert_eq!(survey.rules, Vec::from_iter(plain.rules.clone()), "{context}");
    assert_eq!(survey.ends, Vec::from_iter(plain.ends.clone()), "{context}");
    assert_eq!(survey.stuck, Vec::from_iter(plain.stuck.clone()), "{context}");

    let positions: Vec<usize> = survey.sites.iter().map(|site| site.position).collect();
    let all_positions: Vec<usize> = plain.stuck_at.keys().copied().collect();
    assert_eq!(positions.first(), all_positions.first(), "{context}");
    if !survey.more_sites {
        assert_eq!(positions, all_positions, "{context}");
    }
    for site in &survey.sites {
        check_site(site, plain, context);
    }
}

fn check_site(site: &Site, plain: &PlainSearch, context: &str) {
    let states = &plain.stuck_at[&site.position];
    assert_eq!(site.count, states.len(), "{context}");
    assert_eq!(site.stuck.len(), states.len().min(LISTED_STATES), "{context}");
    assert!(
        site.stuck.iter().all(|stuck| states.contains(&stuck.state)),
        "{context}"
    );
}
