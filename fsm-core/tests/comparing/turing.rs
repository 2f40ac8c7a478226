//! Turing machines that go wrong only in a late round.

use fsm_core::language::{Grade, Rubric};
use fsm_core::{Builder, Kind, Machine, Move, TapeAction};
use fsm_testkit::turing_machine;

use crate::support::*;

const ANBNCN: &str =
    "S_Y_S SaAxR SyEyR AaAaR AyAyR AbByR BbBbR BzBzR BcLzL LaLaL LbLbL LyLyL LzLzL LxSxR EyEyR EzEzR E_Y_S";
const MIRRORED: &str =
    "S_Y_S SaA_R SbB_R AaAaR AbAbR BaBaR BbBbR A_C_L B_D_L CaL_L DbL_L C_Y_S D_Y_S LaLaL LbLbL L_S_R";
const WCW: &str = "SaAxR SbBxR ScEcR AaAaR AbAbR BaBaR BbBbR AcCcR BcDcR CxCxR DxDxR CaLxL DbLxL LxLxL LcMcL \
                   MaMaL MbMbL MxSxR ExExR E_Y_S";
/// Marks the halves with different letters, and then matches them in rounds that begin in `E`.
const WW: &str = "S_Y_S SaAwR SbAxR AaAaR AbAbR A_B_L AyByL AzBzL BaCyL BbCzL CaCaL CbCbL CwSwR CxSxR SyDyL SzDzL \
                  DwDwL DxDxL D_E_R EwF_R ExG_R EuYuS FwFwR FxFxR FuFuR GwGwR GxGxR GuGuR FyHuL GzHuL HuHuL HwHwL \
                  HxHxL H_E_R";
/// Halves the word in rounds that begin in `A`.
const POWERS_OF_TWO: &str = "SaA_R AxAxR A_Y_S AaBxR BxBxR BaCaR CxCxR CaBxR B_L_L LaLaL LxLxL L_A_R";

/// The machine that counts how often it has entered a state, and has one rule more or another one in just that round.
fn faulty(rules: &str, counted: &str, round: usize, fault: &str) -> Machine {
    let name = |state: &str, count: usize| {
        if state == "Y" {
            state.to_owned()
        } else {
            format!("{state}{count}")
        }
    };
    let mut builder = Builder::new(Kind::Turing);
    builder.start("S0").accepting(["Y"]);
    for count in 0..=round + 1 {
        let kept = rules
            .split(' ')
            .filter(|rule| count != round || rule[..2] != fault[..2]);
        for rule in kept.chain((count == round).then_some(fault)) {
            let [from, read, to, write, step] = std::array::from_fn(|place| &rule[place..=place]);
            let next = (count + usize::from(to == counted && from != counted)).min(round + 1);
            let step = if step == "L" { Move::Left } else { Move::Right };
            builder.turing_rule(
                &name(from, count),
                &[TapeAction::new(read, write, step)],
                &name(to, next),
            );
        }
    }
    builder.build().unwrap()
}

fn turing(rules: &str) -> Machine {
    turing_machine(rules).build().unwrap()
}

#[track_caller]
fn assert_caught(reference: &Machine, submission: &Machine) {
    let mut rubric = Rubric::new(reference);
    rubric.limits.max_length = Some(5);
    let mark = rubric.mark(submission);
    assert_eq!(mark.grade, Grade::Wrong);
    let word = mark.wrongly_accepted.or(mark.wrongly_rejected).unwrap();
    assert!(word.len() > 12, "{word}");
}

#[test]
fn a_mismatch_that_is_overlooked_once() {
    assert_caught(&turing(MIRRORED), &faulty(MIRRORED, "S", 9, "CbL_L"));
    assert_caught(&turing(WCW), &faulty(WCW, "S", 8, "DaLxL"));
    assert_caught(&turing(WW), &faulty(WW, "E", 8, "FzHuL"));
}

#[test]
fn a_count_that_is_off_once() {
    assert_caught(&turing(ANBNCN), &faulty(ANBNCN, "S", 9, "EcEcR"));
    assert_caught(&turing(POWERS_OF_TWO), &faulty(POWERS_OF_TWO, "A", 6, "C_L_L"));
}

#[test]
fn words_are_drawn_from_a_context_free_reference() {
    assert_caught(&grammar(PALINDROMES), &faulty(MIRRORED, "S", 20, "DbN_L"));
}

#[test]
fn and_derived_in_one_that_is_not() {
    let anbncn = grammar("S>T S> T>aTBC T>aBC CB>BC aB>ab bB>bb bC>bc cC>cc");
    assert_caught(&anbncn, &faulty(ANBNCN, "S", 11, "E_N_R"));
    let ww = grammar("S>TE T>aAT T>bBT T> Aa>aA Ab>bA Ba>aB Bb>bB AE>Ea BE>Eb E>");
    assert_caught(&ww, &faulty(WW, "E", 8, "GzNuL"));
}
