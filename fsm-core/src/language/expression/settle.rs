//! Deciding what `+`, `.`, `U` and the other signs with several meanings stand for, from the whole expression.

use rustc_hash::FxHashSet;

use super::item::{Doubt, Item, Role};
use super::known::Known;
use super::scan::Scanned;
use super::spellings::missing_operator;

/// Give every unsettled item its role, and add the doubts.
pub(super) fn settle(scanned: &mut Scanned<'_>, text: &str, known: &Known<'_>) {
    let whole = Whole::of(scanned, text, known);
    // Left to right, so that the item before is always settled.
    for index in 0..scanned.items.len() {
        let place = Place::of(&scanned.items, index, text);
        let item = &scanned.items[index];
        let reading = match item.role {
            Role::Unsettled | Role::Symbol if let Some(remark) = whole.remark_on_lone_letter(item, &place) => {
                Reading::doubtful(Role::Symbol, item, format_args!("is read as a symbol; {remark}"))
            }
            Role::Unsettled => whole.read_sign(item, &place),
            Role::Symbol => Reading::of_symbol(item, &place, known),
            _ if item.written == "?" && place.follows_plus => {
                Reading::doubtful(Role::postfix("?"), item, "makes the + before it optional, and not lazy")
            }
            _ => continue,
        };
        scanned.items[index].role = reading.role;
        scanned.doubts.extend(reading.doubt);
    }
}

struct Reading {
    role: Role,
    doubt: Option<Doubt>,
}

impl Reading {
    fn sure(role: Role) -> Self {
        Reading { role, doubt: None }
    }

    fn doubtful(role: Role, item: &Item<'_>, message: impl std::fmt::Display) -> Self {
        Reading {
            role,
            doubt: Some(item.doubt(message)),
        }
    }

    /// A bare symbol that the alphabet lacks may be meant as something else.
    fn of_symbol(item: &Item<'_>, place: &Place, known: &Known<'_>) -> Self {
        let Some(character) = item.written.parse().ok().filter(|&character| !known.has(character)) else {
            return Reading::sure(Role::Symbol);
        };
        let remark = if let Some(operator) = missing_operator(character) {
            format!("there is no operator for {operator}")
        } else if "eE_#@".contains(character) && place.is_alone() {
            "the empty word is written ε".to_owned()
        } else if !character.is_alphanumeric() {
            format!("write \\{character} to say so")
        } else {
            return Reading::sure(Role::Symbol);
        };
        Reading::doubtful(Role::Symbol, item, format_args!("is read as a symbol; {remark}"))
    }
}

/// What stands around an item.
struct Place {
    follows_operand: bool,
    follows_symbol_or_class: bool,
    follows_class: bool,
    follows_repetition: bool,
    follows_plus: bool,
    precedes_operand: bool,
    precedes_repetition: bool,
    has_space_before: bool,
}

impl Place {
    fn of(items: &[Item<'_>], index: usize, text: &str) -> Self {
        let before = items[..index].last();
        let after = items.get(index + 1);
        Place {
            follows_operand: before.is_some_and(Item::ends_operand),
            follows_symbol_or_class: before
                .is_some_and(|before| matches!(before.role, Role::Symbol | Role::Escaped(_) | Role::Operand(_))),
            follows_class: before
                .is_some_and(|before| before.written.starts_with('[') && before.written.ends_with(']')),
            follows_repetition: before.is_some_and(|before| matches!(before.role, Role::Postfix(_))),
            follows_plus: before.is_some_and(|before| before.written == "+" && before.role != Role::Symbol),
            precedes_operand: after.is_some_and(Item::starts_operand),
            precedes_repetition: after.is_some_and(|after| matches!(after.role, Role::Postfix(_))),
            has_space_before: text[..items[index].offset].ends_with(char::is_whitespace),
        }
    }

    fn is_infix(&self) -> bool {
        self.follows_operand && self.precedes_operand
    }

    /// Whether it is a whole choice of a union.
    fn is_alone(&self) -> bool {
        !self.follows_operand && !self.precedes_operand
    }
}

/// What the whole expression shows of its writer's dialect.
struct Whole<'k> {
    known: &'k Known<'k>,
    is_programmers: bool,
    has_other_union: bool,
    /// Whether some `+` has no operand after it, and so means one or more.
    has_postfix_plus: bool,
    /// Whether such a `+` follows a symbol, as in `a+b+`, and not only a bracket, as in `(a+b)+`.
    has_plus_after_symbol: bool,
    /// Whether every `U` has an operand on both sides.
    is_u_always_infix: bool,
    has_capitals: bool,
    /// The letters and digits that are written bare.
    characters: FxHashSet<char>,
}

impl<'k> Whole<'k> {
    fn of(scanned: &Scanned<'_>, text: &str, known: &'k Known<'k>) -> Self {
        let items = &scanned.items;
        let places_of = |sign: &'static str| {
            (0..items.len())
                .filter(move |&index| items[index].role == Role::Unsettled && items[index].written == sign)
                .map(|index| Place::of(items, index, text))
        };
        let postfix_pluses = || places_of("+").filter(|place| place.follows_operand && !place.precedes_operand);
        let is_capital = |item: &Item<'_>| item.role == Role::Symbol && item.written.starts_with(char::is_uppercase);
        let bare = items.iter().filter_map(|item| item.written.parse().ok());

        Whole {
            known,
            is_programmers: scanned.is_programmers,
            has_other_union: items.iter().any(|item| item.role == Role::Union && item.written != ","),
            has_postfix_plus: postfix_pluses().next().is_some(),
            has_plus_after_symbol: postfix_pluses().any(|place| place.follows_symbol_or_class),
            is_u_always_infix: places_of("U").all(|place| place.is_infix()),
            has_capitals: items.iter().any(is_capital),
            characters: bare.filter(|character: &char| character.is_alphanumeric()).collect(),
        }
    }

    /// The `u` of `a u b` and the `O` of `1O*`. Where an alphabet is known, it shows such a slip.
    fn remark_on_lone_letter(&self, item: &Item<'_>, place: &Place) -> Option<&'static str> {
        let letter: char = item.written.parse().ok().filter(|_| self.known.is_empty())?;
        let are_others = |are_so: fn(&char) -> bool| {
            self.characters.len() > 1 && self.characters.iter().filter(|&&other| other != letter).all(are_so)
        };
        match letter {
            'u' | 'v' if place.is_infix() && are_others(|other| "abcde01".contains(*other)) => {
                Some("a union is written | or ∪")
            }
            'O' | 'o' if are_others(char::is_ascii_digit) => Some("zero is written 0"),
            'l' | 'I' if are_others(char::is_ascii_digit) => Some("one is written 1, and a union |"),
            _ => None,
        }
    }

    fn read_sign(&self, item: &Item<'_>, place: &Place) -> Reading {
        match item.written {
            "+" => self.read_plus(item, place),
            "." => self.read_full_stop(item, place),
            _ if item.written.chars().all(|sign| self.known.has(sign)) => Reading::sure(Role::Symbol),
            "U" => self.read_u(item, place),
            "u" | "v" if place.is_infix() && place.has_space_before && !self.known.is_empty() => as_union(item),
            "," if place.is_infix() => as_union(item),
            "!" | "$" if place.is_alone() && !self.is_programmers => Reading::doubtful(
                Role::operand("ε"),
                item,
                format_args!("is read as the empty word, ε; for the symbol write \\{}", item.written),
            ),
            "$" if !place.precedes_operand && !place.precedes_repetition => self.read_end(item),
            _ => Reading::of_symbol(item, place, self.known),
        }
    }

    fn read_plus(&self, item: &Item<'_>, place: &Place) -> Reading {
        let one_or_more = Role::postfix("⁺");
        let is_symbol = self.known.is_meant('+');
        if !place.follows_operand && self.known.has('+') || is_symbol && place.is_infix() {
            let message = "is read as a symbol, since the alphabet has it; write \\+ to say so, | for a union or ⁺ for \
                           one or more";
            return Reading::doubtful(Role::Symbol, item, message);
        }
        if !place.follows_operand {
            // The parser says what is missing.
            return Reading::sure(Role::Union);
        }
        if !place.precedes_operand {
            return match is_symbol {
                true => Reading::doubtful(one_or_more, item, "is read as one or more; for the symbol write \\+"),
                false => Reading::sure(one_or_more),
            };
        }

        // Nobody repeats a repetition, or puts a space before one.
        if place.has_space_before || place.follows_repetition {
            Reading::sure(Role::Union)
        } else if self.is_programmers || place.follows_class || self.has_other_union || self.has_plus_after_symbol {
            let message = "is read as one or more, to go with the rest; write ⁺ to say so, or | for a union";
            Reading::doubtful(one_or_more, item, message)
        } else {
            let mut doubt = item.doubt("between two operands is read as a union; one or more is written ⁺");
            doubt.is_slight = !self.has_postfix_plus;
            Reading {
                role: Role::Union,
                doubt: Some(doubt),
            }
        }
    }

    fn read_full_stop(&self, item: &Item<'_>, place: &Place) -> Reading {
        let any_symbol = Role::operand("Σ");
        if self.known.is_meant('.') {
            let message = "is read as a symbol, since the alphabet has it; write \\. to say so, or Σ for any symbol";
            Reading::doubtful(Role::Symbol, item, message)
        } else if place.is_infix() && !self.is_programmers {
            let message =
                "is read as any symbol; write Σ to say so, · or nothing for a concatenation, or \\. for the symbol";
            Reading::doubtful(any_symbol, item, message)
        } else {
            Reading::sure(any_symbol)
        }
    }

    fn read_u(&self, item: &Item<'_>, place: &Place) -> Reading {
        if !self.is_u_always_infix {
            Reading::sure(Role::Symbol)
        } else if place.has_space_before && !self.has_capitals {
            Reading::sure(Role::Union)
        } else if place.has_space_before || !self.has_capitals {
            as_union(item)
        } else {
            Reading::doubtful(Role::Symbol, item, "is read as a symbol; a union is written | or ∪")
        }
    }

    fn read_end(&self, item: &Item<'_>) -> Reading {
        if self.is_programmers {
            Reading::sure(Role::Anchor)
        } else {
            let message = "is read as the end of the word; for the symbol write \\$";
            Reading::doubtful(Role::Anchor, item, message)
        }
    }
}

fn as_union(item: &Item<'_>) -> Reading {
    let message = format!("is read as a union, |; for the symbol write \"{}\"", item.written);
    Reading::doubtful(Role::Union, item, message)
}
