//! The table that gives names their numbers.

use fsm_core::Names;

#[test]
fn names_are_numbered_in_order_of_first_appearance() {
    let mut names = Names::default();
    assert!(names.is_empty());
    assert_eq!(["b", "a", "b"].map(|name| names.intern(name)), [0, 1, 0]);
    assert_eq!(names.len(), 2);
    assert_eq!(names.name(1), "a");
    assert_eq!(names.find("c"), None);
}

#[test]
fn names_that_differ_in_length_or_in_any_one_byte_stay_apart() {
    let mut all = Vec::new();
    for length in 0..=14 {
        all.push("\0".repeat(length));
        for position in 0..length {
            all.push(format!(
                "{}x{}",
                "\0".repeat(position),
                "\0".repeat(length - position - 1)
            ));
        }
    }

    let mut names = Names::default();
    for name in &all {
        names.intern(name);
    }
    for (number, name) in (0..).zip(&all) {
        assert_eq!(names.find(name), Some(number), "{name:?}");
        assert_eq!(names.name(number), name);
    }
}

#[test]
fn warming_a_large_table_changes_nothing() {
    let mut names = Names::default();
    for number in 0..20_000 {
        names.intern(&format!("q{number}"));
    }
    names.warm(["q7", "new", "a name too long to be its own key"].into_iter());
    assert_eq!(names.len(), 20_000);
    assert_eq!(names.find("q7"), Some(7));
    assert_eq!(names.find("new"), None);
}
