//! What a large download costs, in bytes read and in what is remembered.

use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use fsm_course::{Answer, Content, Source, sort};

use crate::class::{answer, plan};
use crate::zip::{Entry, noise, zip};

struct Counting {
    bytes: Cursor<Arc<[u8]>>,
    count: Arc<AtomicUsize>,
}

impl Read for Counting {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.bytes
            .read(buffer)
            .inspect(|&length| _ = self.count.fetch_add(length, Ordering::Relaxed))
    }
}

impl Seek for Counting {
    fn seek(&mut self, place: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(place)
    }
}

/// The bytes of the download that are read to sort it, and then to read each answer on a thread of its own.
fn bytes_read(entries: &[Entry]) -> (usize, usize) {
    let bytes: Arc<[u8]> = zip(entries).into();
    let count = Arc::new(AtomicUsize::new(0));
    let shared = Arc::clone(&count);
    let open = move || {
        Ok(Counting {
            bytes: Cursor::new(Arc::clone(&bytes)),
            count: Arc::clone(&shared),
        })
    };

    let class = sort(&[Source::file("d.zip", Content::opened_by(open))], &plan(&["ex1"])).unwrap();
    let to_sort = count.swap(0, Ordering::Relaxed);
    std::thread::scope(|scope| {
        for student in &class.students {
            scope.spawn(|| assert_eq!(answer(student, 0).read().unwrap(), b"dfa"));
        }
    });
    (to_sort, count.load(Ordering::Relaxed))
}

#[test]
fn documents_are_not_read() {
    let scan = noise(100_000);
    let files = |id| {
        [
            Entry::stored(format!("s{id}_{id}_1{id}_ex1.pdf"), &scan),
            Entry::stored(format!("s{id}_{id}_2{id}_ex1.jff"), "dfa"),
        ]
    };
    let (to_sort, to_read) = bytes_read(&Vec::from_iter((100..120).flat_map(files)));
    assert!(to_sort < 10_000 && to_read < 2_000, "{to_sort} and {to_read}");
}

#[test]
fn a_large_zip_in_the_download_is_inflated_once() {
    let own = zip(&[Entry::stored("a.pdf", noise(200_000)), Entry::stored("ex1.jff", "dfa")]);
    let (to_sort, to_read) =
        bytes_read(&["one_101_9001_hw.zip", "two_102_9002_hw.zip"].map(|name| Entry::deflated(name, &own)));
    assert!(to_sort < 3 * own.len() && to_read == 0, "{to_sort} and {to_read}");
}

#[test]
fn a_large_class_remembers_less_of_each_student() {
    let file = |path: String| (path.clone(), Content::bytes(path.into_bytes()));
    let mut files = Vec::from_iter((1000..4000).map(|id| file(format!("s{id}_{id}_{id}_ex1.jff"))));
    for index in 100..130 {
        files.push(file(format!("one_101_1{index}0_ex1_v{index}.jff")));
        files.push(file(format!("one_101_2{index}0_other{index}.jff")));
    }
    let class = sort(&[Source::folder("d", files)], &plan(&["ex1"])).unwrap();
    let one = &class.students[0];
    assert_eq!((class.students.len(), one.unplaced.len()), (3_001, 19));
    assert!(matches!(&one.answers[0], Answer::Several(files) if files.len() == 19));
    assert_eq!(
        one.notes,
        [
            "ex1: 30 files claim it, and not all are listed",
            "11 more files are left over, and not listed"
        ]
    );
}

#[test]
fn a_file_outside_a_zip_has_the_same_limit() {
    let large = Content::opened_by(|| Ok(Cursor::new(vec![b' '; (16 << 20) + 1])));
    let class = sort(&[Source::file("ex1.jff", large)], &plan(&["ex1"])).unwrap();
    assert_eq!(
        answer(&class.students[0], 0).read().unwrap_err(),
        "it is larger than the limit of 16 MiB"
    );
}
